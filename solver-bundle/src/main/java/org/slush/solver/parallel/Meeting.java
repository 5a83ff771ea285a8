package org.slush.solver.parallel;

import java.io.IOException;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * How one rank finds the others without MPJ's daemons: each leaves its address in a fresh folder that all can see.
 *
 * @param address where this rank listens
 * @param limit how long to wait for the other ranks to start and connect
 */
public record Meeting(Path folder, int rank, int size, InetAddress address, Duration limit) {
    /** The environment variable that must name the folder in every rank, because MPJ reads its settings there. */
    public static final String FOLDER_VARIABLE = "MPJ_HOME";

    private static final long LONGEST_PAUSE_MILLIS = 250;

    /** Readies a fresh folder before any rank starts. */
    public static void prepare(Path folder) throws IOException {
        Path settings = Files.createDirectories(folder.resolve("conf")).resolve("mpjexpress.conf");
        Files.writeString(settings, "mpjexpress.mpi.loglevel=OFF\nmpjexpress.mpi.old.collectives=false\n");
    }

    /** The file that says that a rank has ended, so that the others need not wait for it to turn up. */
    public static String exitFileName(int rank) {
        return "exit-" + rank;
    }

    /** Publishes this rank's address, and returns those of all ranks in rank order once they are there. */
    List<String> swapAddresses(String own) throws IOException, InterruptedException {
        Path draft = Files.writeString(folder.resolve("draft-" + rank), own);
        Files.move(draft, folder.resolve(fileName(rank)), StandardCopyOption.ATOMIC_MOVE);
        long pause = 2;
        while (!absentRanks().isEmpty()) {
            Thread.sleep(pause);
            pause = Math.min(pause + 1, LONGEST_PAUSE_MILLIS);
        }
        List<String> addresses = new ArrayList<>();
        for (int peer = 0; peer < size; peer++) {
            addresses.add(Files.readString(folder.resolve(fileName(peer))));
        }
        return addresses;
    }

    /** Lists the folder rather than asking for each file, because NFS remembers for a while that a name was missing. */
    List<Integer> absentRanks() throws IOException {
        Set<String> present;
        try (Stream<Path> files = Files.list(folder)) {
            present = files.map(file -> file.getFileName().toString()).collect(Collectors.toSet());
        }
        for (int peer = 0; peer < size; peer++) {
            if (present.contains(exitFileName(peer))) {
                throw new PeerLostException(peer, new IOException("It ended before it connected."));
            }
        }
        return IntStream.range(0, size)
                .filter(peer -> !present.contains(fileName(peer)))
                .boxed()
                .toList();
    }

    private static String fileName(int rank) {
        return "address-" + rank;
    }
}
