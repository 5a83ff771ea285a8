package org.slush.dispatch;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.slush.files.BadInputException;
import org.slush.solver.run.Launch;

/** The right to change a run folder. The system drops it however its holder ends, so it is never stale. */
final class RunLock implements Closeable {
    /** Ranks whose parent was killed end within this time. */
    private static final Duration ORPHANS = Duration.ofSeconds(15);

    /** Someone who only looks at a run holds the lock no longer than this, unless they have to ask another machine. */
    private static final Duration GLANCE = Duration.ofSeconds(1);

    private static final long PAUSE_MILLIS = 50;

    private final FileChannel channel;
    private final Path run;

    private RunLock(FileChannel channel, Path run) {
        this.channel = channel;
        this.run = run;
    }

    /** Refuses if another program is at work in the folder. */
    static RunLock take(Path run) throws IOException, InterruptedException {
        return tryTake(run, GLANCE)
                .orElseThrow(() -> new BadInputException(
                        run.toString(),
                        0,
                        "another program is solving in this folder. Use \"slush status\" or \"slush cancel\"."));
    }

    static Optional<RunLock> tryTake(Path run, Duration patience) throws IOException, InterruptedException {
        Path folder = Files.createDirectories(run.resolve(Launch.FOLDER));
        return lock(folder.resolve("client.lock"), patience).map(channel -> new RunLock(channel, run));
    }

    /** Waits for the ranks of a killed program to end, and then runs the task while no new rank can begin. */
    void withoutRanks(Task task) throws IOException, InterruptedException {
        FileChannel ranks = lock(Launch.ranksLock(run), ORPHANS)
                .orElseThrow(() -> new IOException("Ranks of an earlier start are still at work in " + run + "."));
        try (ranks) {
            task.run();
        }
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }

    /** Work on the folder. */
    interface Task {
        void run() throws IOException;
    }

    private static Optional<FileChannel> lock(Path file, Duration patience) throws IOException, InterruptedException {
        Instant limit = Instant.now().plus(patience);
        FileChannel channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        boolean held = false;
        try {
            held = tryLock(channel);
            while (!held && Instant.now().isBefore(limit)) {
                Thread.sleep(PAUSE_MILLIS);
                held = tryLock(channel);
            }
            return held ? Optional.of(channel) : Optional.empty();
        } finally {
            if (!held) {
                channel.close();
            }
        }
    }

    private static boolean tryLock(FileChannel channel) {
        try {
            return channel.tryLock() != null;
        } catch (OverlappingFileLockException heldInThisProgram) {
            return false;
        } catch (IOException unsupported) {
            // Some cluster file systems have no locks; going without is better than not running.
            return true;
        }
    }
}
