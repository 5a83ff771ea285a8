package org.slush.solver.run;

import java.util.List;

/**
 * What all ranks of a launch are told on their command line, after their own number. They start in the run folder.
 *
 * @param launch the launch's id
 * @param threads for each rank; 0 shares out the cores that the rank sees
 * @param ranksPerHost among how many ranks a host's cores are shared
 * @param firstStep the step of the checkpoint to continue from, or {@link #FROM_THE_START}
 * @param lastStep the step after which to stop
 * @param checkpointSeconds the wall time between checkpoints
 * @param network {@link #LOOPBACK}, {@link #ANY_NETWORK}, an interface's name or the start of an address
 * @param followParent whether to stop when standard input closes, as it does when the parent ends
 */
public record RankOptions(
        String launch,
        int ranks,
        int threads,
        int ranksPerHost,
        long firstStep,
        long lastStep,
        double checkpointSeconds,
        String network,
        boolean followParent) {

    /** Named here, because hosts cannot load a class that uses the Vector API. */
    public static final String MAIN_CLASS = "org.slush.solver.run.Rank";

    public static final long FROM_THE_START = -1;
    public static final String LOOPBACK = "loopback";
    public static final String ANY_NETWORK = "auto";

    public List<String> arguments() {
        return List.of(
                launch,
                Integer.toString(ranks),
                Integer.toString(threads),
                Integer.toString(ranksPerHost),
                Long.toString(firstStep),
                Long.toString(lastStep),
                Double.toString(checkpointSeconds),
                network,
                Boolean.toString(followParent));
    }

    static RankOptions parse(List<String> arguments) {
        return new RankOptions(
                arguments.get(0),
                Integer.parseInt(arguments.get(1)),
                Integer.parseInt(arguments.get(2)),
                Integer.parseInt(arguments.get(3)),
                Long.parseLong(arguments.get(4)),
                Long.parseLong(arguments.get(5)),
                Double.parseDouble(arguments.get(6)),
                arguments.get(7),
                Boolean.parseBoolean(arguments.get(8)));
    }

    int threadsOn(int cores) {
        return threads > 0 ? threads : Math.max(1, cores / ranksPerHost);
    }
}
