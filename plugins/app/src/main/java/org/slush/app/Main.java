package org.slush.app;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import org.osgi.framework.BundleException;

/**
 * The entry point of {@code slush}. This package runs on the plain class path, beside the libraries, and can see no
 * other part of Slush. It boots Equinox, in which this same jar is a bundle, and hands over to the command line there.
 */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        // Libraries format numbers and change letter case in the default locale.
        Locale.setDefault(Locale.US);
        if (arguments.length == 0 || !arguments[0].equals("edit")) {
            System.setProperty("java.awt.headless", "true");
        }
        int status;
        try {
            status = Installation.boot(Path.of(System.getProperty("slush.home", ".")))
                    .run(arguments);
        } catch (IOException | BundleException | ReflectiveOperationException e) {
            System.err.println("Slush cannot start: " + e.getMessage());
            status = 1;
        }
        System.exit(status);
    }
}
