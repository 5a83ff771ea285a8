package org.slush.app.dispatch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.slush.testing.Program;

/** A {@code slush} command that runs beside the test. */
record Client(Process process, Path log) implements AutoCloseable {
    static Client start(Program slush, Object... arguments) throws IOException {
        Path log = Files.createTempFile(slush.folder(), "client", ".log");
        return new Client(
                slush.builder(arguments)
                        .redirectErrorStream(true)
                        .redirectOutput(log.toFile())
                        .start(),
                log);
    }

    String output() throws IOException {
        return Files.readString(log);
    }

    /** Waits for the end, checks the status and returns all that was printed. */
    String ended(int status) throws IOException, InterruptedException {
        assertThat(process.waitFor(2, TimeUnit.MINUTES)).as(output()).isTrue();
        assertThat(process.exitValue()).as(output()).isEqualTo(status);
        return output();
    }

    void kill() {
        process.destroyForcibly().onExit().join();
    }

    @Override
    public void close() {
        kill();
    }
}
