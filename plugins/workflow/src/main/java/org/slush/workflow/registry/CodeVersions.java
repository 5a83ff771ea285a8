package org.slush.workflow.registry;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.scijava.util.FileUtils;
import org.scijava.util.Types;
import org.slush.workflow.hash.Sha256;

/** Names the state of a node's code, such as {@code 1.0.0+3fa9c2d41b07}, so that new code never reuses old results. */
public final class CodeVersions {
    /** The number of this release of Slush. */
    public static final String RELEASE = "1.0.0";

    private static final int DIGITS = 12;

    private final Map<Path, String> hashes = new HashMap<>();

    /** The release number, with a hash of the jars that make up the code. */
    public String of(String release, List<Path> jars) {
        List<String> parts = new ArrayList<>();
        jars.stream().filter(Files::isRegularFile).forEach(jar -> parts.add(hashes.computeIfAbsent(jar, this::hash)));
        return release + "+" + Sha256.of(parts).substring(0, DIGITS);
    }

    /** On a flat class path, only the jar of the class itself is known. */
    String of(Class<?> type) {
        String release = Objects.toString(type.getPackage().getImplementationVersion(), RELEASE);
        URL location = Types.location(type);
        boolean local = location != null && location.getProtocol().equals("file");
        return of(release, local ? List.of(FileUtils.urlToFile(location).toPath()) : List.of());
    }

    private String hash(Path jar) {
        try {
            return Sha256.of(jar);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
