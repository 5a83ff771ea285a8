package org.slush.solver.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.slush.solver.parallel.Meeting;

/**
 * One start of a run's ranks; a resumed run has had several. Its folder holds the files through which the ranks and
 * their dispatcher talk, which works alike on one machine and on a cluster, and whether or not the dispatcher is there.
 *
 * @param id names this launch among all others
 */
public record Launch(Path run, String id) {
    /** The run's subfolder for launches and locks. */
    public static final String FOLDER = ".launch";

    public static final String LOGS = "logs";

    /** A rank's exit status when it has left its cause of failure, or the run's, in the folder. */
    public static final int FAILED = 1;

    /** A rank's exit status when it ended only because another did. */
    public static final int PEER_LOST = 70;

    /** A rank's exit status when it could not even write down why it failed. */
    public static final int CANNOT_WRITE = 74;

    /** The file on which every living rank holds a shared lock. */
    public static Path ranksLock(Path run) {
        return run.resolve(FOLDER).resolve("ranks.lock");
    }

    public Path folder() {
        return run.resolve(FOLDER).resolve(id);
    }

    /** Holds what the rank's JVM printed. */
    public Path log(int rank) {
        return run.resolve(LOGS).resolve("rank-" + rank + ".log");
    }

    /** Holds the rank's own account of why it failed. */
    public Path failure(int rank) {
        return folder().resolve("failure-" + rank);
    }

    /** Holds the rank's exit status, written by whoever started it. */
    public Path exit(int rank) {
        return folder().resolve(Meeting.exitFileName(rank));
    }

    public void raise(Signal signal) throws IOException {
        try {
            Files.write(folder().resolve(signal.fileName()), new byte[0]);
        } catch (NoSuchFileException over) {
            // The launch has ended and been tidied away, so there is nobody to tell.
        }
    }

    public boolean isRaised(Signal signal) {
        return Files.exists(folder().resolve(signal.fileName()));
    }
}
