package org.slush.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** A program to run as a user would: {@code Program.slush().in(folder).run("nodes").succeeded().out()}. */
public record Program(Path executable, Path folder, Map<String, String> environment, Duration limit) {
    /** What a program left when it ended. */
    public record Result(int status, String out, String err) {
        /** Fails the test, with the program's output, unless the status is 0. */
        public Result succeeded() {
            return ended(0);
        }

        /** Fails the test, with the program's output, unless the status is the expected one. */
        public Result ended(int expected) {
            assertEquals(expected, status, () -> "Unexpected status. Output:\n" + out + err);
            return this;
        }
    }

    /** Any program, run in the current folder for at most five minutes. */
    public static Program of(Path executable) {
        return new Program(executable, Path.of("").toAbsolutePath(), Map.of(), Duration.ofMinutes(5));
    }

    /** The launcher of the built distribution. */
    public static Program slush() {
        return of(Project.distribution().resolve("bin/slush"));
    }

    public Program in(Path workingFolder) {
        return new Program(executable, workingFolder, environment, limit);
    }

    public Program with(String variable, String value) {
        Map<String, String> extended = new HashMap<>(environment);
        extended.put(variable, value);
        return new Program(executable, folder, extended, limit);
    }

    public Program within(Duration timeLimit) {
        return new Program(executable, folder, environment, timeLimit);
    }

    /** For tests that start the process themselves, to signal it. Arguments are turned into text. */
    public ProcessBuilder builder(Object... arguments) {
        List<String> command = new ArrayList<>(List.of(executable.toString()));
        for (Object argument : arguments) {
            command.add(argument.toString());
        }
        ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
        builder.environment().putAll(environment);
        return builder;
    }

    /** Runs to the end. Past the time limit, the program and its children are killed and the test fails. */
    public Result run(Object... arguments) {
        try {
            Path out = Files.createTempFile("slush-test", ".out");
            Path err = Files.createTempFile("slush-test", ".err");
            try {
                Process process = builder(arguments)
                        .redirectOutput(out.toFile())
                        .redirectError(err.toFile())
                        .start();
                process.getOutputStream().close();
                if (!process.waitFor(limit.toMillis(), TimeUnit.MILLISECONDS)) {
                    process.descendants().forEach(ProcessHandle::destroyForcibly);
                    process.destroyForcibly();
                    throw new AssertionError(executable + " ran longer than " + limit + ":\n" + text(err));
                }
                return new Result(process.exitValue(), text(out), text(err));
            } finally {
                Files.delete(out);
                Files.delete(err);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("Interrupted while waiting for " + executable, e);
        }
    }

    private static String text(Path file) throws IOException {
        return new String(Files.readAllBytes(file), UTF_8);
    }
}
