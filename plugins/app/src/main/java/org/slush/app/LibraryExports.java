package org.slush.app;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import org.eclipse.osgi.util.ManifestElement;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;

/** Lists the packages of the libraries in the form of an {@code Export-Package} header. */
final class LibraryExports {
    private LibraryExports() {}

    /** A package has the version that its jar's own OSGi metadata gives it, which is what bnd makes bundles ask for. */
    static String of(List<Path> jars) throws IOException, BundleException {
        Map<String, String> clauses = new LinkedHashMap<>();
        for (Path jar : jars) {
            try (JarFile file = new JarFile(jar.toFile(), false)) {
                if (file.getEntry("org/osgi/framework/Bundle.class") != null) {
                    continue;
                }
                for (ManifestElement export : declared(file.getManifest())) {
                    String version = Objects.toString(export.getAttribute(Constants.VERSION_ATTRIBUTE), "0");
                    for (String name : export.getValueComponents()) {
                        clauses.putIfAbsent(name, name + ";version=\"" + version + "\"");
                    }
                }
                file.stream()
                        .map(JarEntry::getName)
                        .filter(name -> name.endsWith(".class") && name.contains("/") && !name.startsWith("META-INF/"))
                        .map(name -> name.substring(0, name.lastIndexOf('/')))
                        .distinct()
                        .map(folder -> folder.replace('/', '.'))
                        .forEach(name -> clauses.putIfAbsent(name, name));
            }
        }
        return String.join(",", clauses.values());
    }

    private static List<ManifestElement> declared(@Nullable Manifest manifest) throws BundleException {
        String header = manifest == null ? null : manifest.getMainAttributes().getValue(Constants.EXPORT_PACKAGE);
        return header == null || header.isBlank()
                ? List.of()
                : List.of(ManifestElement.parseHeader(Constants.EXPORT_PACKAGE, header));
    }
}
