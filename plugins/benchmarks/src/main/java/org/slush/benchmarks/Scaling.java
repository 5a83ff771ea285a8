package org.slush.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Runs the settling spheres on more ranks than there may be cores, records what does not depend on the cores, and from
 * that derives a model of the full-size case on a cluster.
 */
final class Scaling {
    private static final int[] MEASURED = {1, 2, 4, 8, 27};
    private static final int[] MODELLED = {8, 24, 48, 96, 192, 384, 768};

    /** The full-size case is a cube of this many particles a side. */
    private static final double SIDE = 156;

    /** The thickness of the layer of ghosts, in spacings. */
    private static final double GHOST_LAYER = 3.25;

    // What the model assumes of a cluster: TCP over 10 Gbit/s, and parts as uneven as rebalancing lets them become.
    private static final double SECONDS_PER_MESSAGE = 50e-6;
    private static final double BYTES_PER_SECOND = 1e9;
    private static final double IMBALANCE = 1.1;

    /** An inner rank has 26 peers. It writes to each three times a step for ghosts, and at most twice for bodies. */
    private static final double MESSAGES = 5 * 26;

    private Scaling() {}

    static void study(Path folder) throws IOException, InterruptedException {
        Benchmark.print(
                "Measured, n=3. Per step and rank: mean CPU s (most), ghost share, messages, MB, exchanges, reductions");
        double alone = 0;
        double secondsPerParticle = 0;
        List<Double> ghostCosts = new ArrayList<>();
        double bytesPerGhost = 0;
        for (int ranks : MEASURED) {
            Solve solve =
                    Solve.of("settling-spheres", folder, "--force --set n=3 --steps 60 --threads 1 --ranks " + ranks);
            double seconds = solve.ranks("cpu_seconds_per_step").getSum();
            double ghosts = solve.ranks("ghost_share").getAverage();
            double particles = solve.ranks("particles").getSum();
            Benchmark.print(
                    "%3d ranks: %.4f (%.4f), %.2f, %.1f, %.2f, %.1f, %.1f",
                    ranks,
                    seconds / ranks,
                    solve.ranks("cpu_seconds_per_step").getMax(),
                    ghosts,
                    solve.ranks("messages_per_step").getAverage(),
                    solve.ranks("bytes_per_step").getAverage() / 1e6,
                    solve.ranks("exchanges_per_step").getAverage(),
                    solve.ranks("reductions_per_step").getAverage());
            if (ranks == 1) {
                alone = seconds;
                secondsPerParticle = seconds / particles;
            } else {
                ghostCosts.add((seconds / alone - 1) / ghosts);
                bytesPerGhost = solve.ranks("bytes_per_step").getSum() / (ghosts * particles);
            }
        }
        // Ranks that outnumber the cores evict each other's data and compile for longer, which a cluster's would not.
        model(secondsPerParticle, ghostCosts.get(0), bytesPerGhost);
        model(secondsPerParticle, ghostCosts.get(ghostCosts.size() - 1), bytesPerGhost);
    }

    /** Takes a ghost's CPU time over a particle's, and its bytes per step. */
    private static void model(double secondsPerParticle, double ghostCost, double bytesPerGhost) {
        Benchmark.print(
                "A MODEL, not a measurement, of n=6, from %.2f us a particle; a ghost costs %.2f of that and %.0f bytes",
                secondsPerParticle * 1e6, ghostCost, bytesPerGhost);
        for (int ranks : MODELLED) {
            double side = SIDE / Math.cbrt(ranks);
            double own = side * side * side;
            // With two parts along an axis, each has neighbours on one side only.
            double ghosts = Math.pow(side + (ranks > 8 ? 2 : 1) * GHOST_LAYER, 3) - own;
            double messages = Math.min(MESSAGES, 5.0 * (ranks - 1)) + 2 * Math.log(ranks) / Math.log(2);
            double seconds = IMBALANCE * secondsPerParticle * (own + ghostCost * ghosts)
                    + messages * SECONDS_PER_MESSAGE
                    + ghosts * bytesPerGhost / BYTES_PER_SECOND;
            Benchmark.print(
                    "%3d ranks: ghost share %.2f, %.1f ms a step, efficiency %.0f %%",
                    ranks, ghosts / own, 1e3 * seconds, 100 * secondsPerParticle * own / seconds);
        }
    }
}
