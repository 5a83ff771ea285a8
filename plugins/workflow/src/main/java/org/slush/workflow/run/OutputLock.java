package org.slush.workflow.run;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.slush.files.BadInputException;
import org.slush.workflow.check.Failure;

/** Keeps two runs out of one output folder. The system releases it however the process ends. */
public final class OutputLock implements Closeable {
    /** The folder, inside an output folder, of all that is not for the user. */
    static final String STATE = ".slush";

    private final FileChannel channel;

    private OutputLock(FileChannel channel) {
        this.channel = channel;
    }

    /**
     * Makes the folder if need be, and locks it.
     *
     * @param ownFiles what the run will write there, which must not be someone else's
     * @throws BadInputException if the folder cannot be written, is in use, or has such files
     */
    public static OutputLock take(Path out, List<String> ownFiles) throws IOException {
        for (String name : ownFiles) {
            // A marker for each file tells ours from one that the user put there before its first writing.
            if (!Files.exists(marker(out, name)) && Folders.isTaken(out.resolve(name))) {
                throw inTheWay(out.resolve(name));
            }
        }
        FileChannel channel;
        try {
            Files.createDirectories(out.resolve(STATE));
            for (String name : ownFiles) {
                Files.writeString(marker(out, name), "");
            }
            channel = FileChannel.open(
                    out.resolve(STATE).resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        } catch (FileSystemException e) {
            throw new BadInputException(
                    out.toString(),
                    0,
                    "results cannot be written here, so choose another folder with --out. "
                            + Failure.of(e).message());
        }
        if (!tryLock(channel)) {
            channel.close();
            throw new BadInputException(
                    out.toString(), 0, "another run is using this folder. Wait for it, or choose another with --out.");
        }
        return new OutputLock(channel);
    }

    static BadInputException inTheWay(Path path) {
        return new BadInputException(
                path.toString(),
                0,
                "this is in the way of the results, and no workflow put it here. Move it, or choose another folder with --out.");
    }

    private static Path marker(Path out, String name) {
        return out.resolve(STATE).resolve(name + ".owned");
    }

    private static boolean tryLock(FileChannel channel) {
        try {
            return channel.tryLock() != null;
        } catch (OverlappingFileLockException heldInThisProcess) {
            return false;
        } catch (IOException noLocksOnThisFileSystem) {
            // Some clusters mount their scratch space without locks; that must not stop all work there.
            return true;
        }
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }
}
