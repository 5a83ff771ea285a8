package org.slush.editor.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.stream.Stream;
import org.slush.editor.document.Origin;

/** Where the editor keeps a workflow's results. */
public final class ResultsFolder {
    private ResultsFolder() {}

    /** Where {@code slush run} would, if started in the workflow's folder; in the user's home while it has no file. */
    public static Path of(Origin origin) {
        Path parent =
                origin.file().isPresent() ? origin.baseFolder() : Path.of(System.getProperty("user.home"), "Slush");
        return parent.resolve("out").resolve(origin.name());
    }

    /** Takes results along to a workflow's first file, so that saving never costs a solve. Overwrites nothing. */
    static void bring(Path from, Path to) throws IOException {
        if (!Files.isDirectory(from) || Files.exists(to, LinkOption.NOFOLLOW_LINKS)) {
            return;
        }
        Files.createDirectories(to.getParent());
        try {
            Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException otherDisk) {
            try (Stream<Path> walk = Files.walk(from)) {
                for (Path path : walk.toList()) {
                    Files.copy(path, to.resolve(from.relativize(path)), StandardCopyOption.COPY_ATTRIBUTES);
                }
            }
        }
    }
}
