package org.slush.workflow.run;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Small jobs on folders. */
public final class Folders {
    private Folders() {}

    /** Decides about one file. */
    interface Choice {
        boolean holdsFor(Path file) throws IOException;
    }

    /** The path relative to the folder, with {@code /} on every system; or as it is, if it lies outside. */
    public static String relative(Path folder, Path path) {
        return path.startsWith(folder)
                ? folder.relativize(path).toString().replace(File.separatorChar, '/')
                : path.toString();
    }

    /** A folder's entries; none if it is no folder. */
    public static List<Path> list(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.sorted().toList();
        }
    }

    /** Whether there is a file, or a folder with something in it. */
    public static boolean isTaken(Path path) throws IOException {
        return Files.isDirectory(path) ? !list(path).isEmpty() : Files.exists(path, LinkOption.NOFOLLOW_LINKS);
    }

    /** Deletes the chosen files below a folder, and the folders that this leaves empty. Links are not followed. */
    static void delete(Path folder, Choice chosen) throws IOException {
        if (!Files.exists(folder)) {
            return;
        }
        try (Stream<Path> walk = Files.walk(folder)) {
            for (Path path : walk.sorted(Comparator.reverseOrder()).toList()) {
                if (Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)
                        ? list(path).isEmpty()
                        : chosen.holdsFor(path)) {
                    Files.delete(path);
                }
            }
        }
    }
}
