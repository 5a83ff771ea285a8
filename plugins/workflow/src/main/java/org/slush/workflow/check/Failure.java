package org.slush.workflow.check;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.util.concurrent.CancellationException;
import org.slush.files.BadInputException;
import org.slush.workflow.api.NodeException;

/**
 * An exception, put into words for the user.
 *
 * @param setting the name of the setting at fault, or empty
 */
public record Failure(String message, boolean badInput, String setting) {
    /** With this environment variable set, faults in the code print their stack trace. */
    private static final String DEBUG = "SLUSH_DEBUG";

    public static Failure of(Throwable thrown) {
        if (thrown instanceof NodeException e) {
            return new Failure(
                    String.valueOf(e.getMessage()), e.isBadInput(), e.setting().orElse(""));
        }
        if (thrown instanceof BadInputException || thrown instanceof InvalidPathException) {
            return new Failure(String.valueOf(thrown.getMessage()), true, "");
        }
        if (thrown instanceof UncheckedIOException e && e.getCause() != null) {
            return of(e.getCause());
        }
        return new Failure(describe(thrown), false, "");
    }

    /** The exit status. */
    public int status() {
        return badInput ? 2 : 1;
    }

    private static String describe(Throwable thrown) {
        if (thrown instanceof CancellationException || thrown instanceof InterruptedException) {
            return "Cancelled.";
        }
        if (thrown instanceof OutOfMemoryError) {
            return "Slush ran out of memory. Ask for a smaller result, or set SLUSH_JAVA_OPTIONS=-Xmx16g or the like.";
        }
        if (thrown instanceof NoSuchFileException e) {
            return e.getFile() + ": there is no such file or folder.";
        }
        if (thrown instanceof AccessDeniedException e) {
            return e.getFile() + ": permission denied.";
        }
        if (thrown instanceof FileAlreadyExistsException e) {
            return e.getFile() + ": a file of this name is in the way.";
        }
        if (thrown instanceof IOException && thrown.getMessage() != null) {
            return thrown.getMessage();
        }
        if (System.getenv(DEBUG) != null) {
            thrown.printStackTrace();
        }
        return "A fault in Slush or a plugin: " + thrown + ". Set " + DEBUG + "=1 to see where, and please report it.";
    }
}
