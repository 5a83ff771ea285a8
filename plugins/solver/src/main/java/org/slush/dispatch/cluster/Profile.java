package org.slush.dispatch.cluster;

import java.util.List;

/**
 * Where and how to run. It comes from the user's own configuration, never from a workflow or a run folder, because its
 * set-up lines are commands. An empty text or a 0 means that the profile does not say.
 *
 * @param hosts for {@link Type#SSH}, where ranks run; for {@link Type#SLURM}, the login node if it is not this machine
 * @param folder where jobs are staged; it starts in the home folder unless it is absolute
 * @param stopMargin how many seconds before the time limit the ranks are told to stop
 */
public record Profile(
        String name,
        Type type,
        List<String> hosts,
        String folder,
        int ranks,
        int threads,
        List<String> setup,
        String java,
        String network,
        List<String> sshOptions,
        String partition,
        String account,
        int nodes,
        String wallTime,
        int stopMargin,
        List<String> sbatchOptions) {

    /** This machine. It needs no configuration. */
    public static final Profile LOCAL = new Profile(
            "local", Type.LOCAL, List.of(), "", 0, 0, List.of(), "", "", List.of(), "", "", 0, "", 0, List.of());

    /** What starts the ranks. */
    public enum Type {
        LOCAL,
        SSH,
        SLURM
    }

    /** The ranks of a run that asks for no number: as the profile says, or else one for each host or node. */
    public int defaultRanks() {
        return ranks > 0 ? ranks : Math.max(1, type == Type.SSH ? hosts.size() : nodes);
    }

    /** The threads of each rank in such a run; 0 shares out the cores. Slurm must be asked for a number. */
    public int defaultThreads() {
        return threads == 0 && type == Type.SLURM ? 1 : threads;
    }
}
