package org.slush.imagej;

import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.slush.testing.Project;

/** The packages that the build has made, and what it takes to start a JVM on them. */
final class Packaged {
    static final Path JAVA = Path.of(System.getProperty("java.home"), "bin", "java");

    private Packaged() {}

    /** The files under this module's {@code target} folder whose relative names match. */
    static List<Path> files(String pattern) throws IOException {
        Path target = Project.root().resolve("plugins/imagej/target");
        try (Stream<Path> tree = Files.walk(target, 2)) {
            return tree.filter(file -> target.relativize(file).toString().matches(pattern))
                    .sorted()
                    .toList();
        }
    }

    /** A class path of the jars or folders that hold these classes. */
    static String homes(Class<?>... members) {
        return Arrays.stream(members).map(Packaged::home).collect(Collectors.joining(File.pathSeparator));
    }

    private static String home(Class<?> member) {
        try {
            return Path.of(member.getProtectionDomain()
                            .getCodeSource()
                            .getLocation()
                            .toURI())
                    .toString();
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }
}
