package org.slush.testing;

import java.nio.file.Files;
import java.nio.file.Path;

/** Where a test finds the files of the checkout. */
public final class Project {
    private Project() {}

    /** The top folder of the checkout. */
    public static Path root() {
        for (Path folder = Path.of("").toAbsolutePath(); folder != null; folder = folder.getParent()) {
            if (Files.isDirectory(folder.resolve("solver-bundle")) && Files.isDirectory(folder.resolve("test-data"))) {
                return folder;
            }
        }
        throw new IllegalStateException("Tests must run inside the checkout.");
    }

    /** A file under {@code test-data}, such as {@code cases/poiseuille.yaml}. */
    public static Path testData(String name) {
        return root().resolve("test-data").resolve(name);
    }

    /** The unpacked distribution, which exists by the time that the tests of {@code plugins/app} run. */
    public static Path distribution() {
        return root().resolve("plugins/app/target/slush");
    }
}
