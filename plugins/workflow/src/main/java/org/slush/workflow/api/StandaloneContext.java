package org.slush.workflow.api;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The context of a node without a host: warnings go to standard error, and interrupting its thread cancels it. */
final class StandaloneContext implements NodeContext {
    private final Thread runner = Thread.currentThread();
    private final Path baseFolder;
    private @Nullable Path workFolder;

    /** Without a work folder, a temporary one is made when the node first asks. */
    StandaloneContext(Path baseFolder, @Nullable Path workFolder) {
        this.baseFolder = baseFolder.toAbsolutePath();
        this.workFolder = workFolder;
    }

    @Override
    public String name() {
        return "result";
    }

    @Override
    public synchronized Path workFolder() {
        try {
            if (workFolder == null) {
                workFolder = Files.createTempDirectory("slush-");
            }
            return Files.createDirectories(workFolder.toAbsolutePath());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public Path baseFolder() {
        return baseFolder;
    }

    @Override
    public void progress(double fraction, String text) {}

    @Override
    public void warn(String message) {
        System.err.println("Warning: " + message);
    }

    @Override
    public boolean isCanceled() {
        return runner.isInterrupted();
    }
}
