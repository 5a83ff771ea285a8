package org.slush.solver.setup;

import com.sun.management.OperatingSystemMXBean;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.slush.files.BadInputException;
import org.slush.files.Numbers;
import org.slush.solver.model.Case;

/** Refuses a case that cannot fit in memory, from a sample of its cells and before anything large is allocated. */
final class SizeCheck {
    private static final int SAMPLES = 20_000;

    private SizeCheck() {}

    /** The memory of this machine, or of its container. */
    static long machineMemory() {
        return ManagementFactory.getOperatingSystemMXBean() instanceof OperatingSystemMXBean system
                ? system.getTotalMemorySize()
                : Long.MAX_VALUE;
    }

    static void require(Case model, Lattice lattice, long memory) {
        if (lattice.idLimit() * Census.BYTES_PER_PARTICLE <= memory) {
            return;
        }
        Random random = new Random(1);
        int[] filled = new int[1];
        for (int sample = 0; sample < SAMPLES; sample++) {
            int[] from = IntStream.range(0, 3)
                    .map(axis -> lattice.from(axis) + random.nextInt(lattice.size(axis)))
                    .toArray();
            int[] to = Arrays.stream(from).map(index -> index + 1).toArray();
            lattice.paint(from, to, (id, kind, material, region, body, x, y, z) -> filled[0]++);
        }
        double particles = (double) lattice.idLimit() * filled[0] / SAMPLES;
        if (particles * Census.BYTES_PER_PARTICLE > memory) {
            throw refusal(model, particles, Numbers.bytes((double) memory) + " is available");
        }
    }

    static BadInputException refusal(Case model, double particles, String limit) {
        String cells = IntStream.range(0, model.dimension())
                .mapToObj(axis -> Numbers.rounded(Math.rint(model.domain().length(axis) / model.spacing()), 7))
                .collect(Collectors.joining(" x "));
        String message =
                "the case is too large: a \"spacing\" of " + Numbers.brief(model.spacing()) + " in the domain from "
                        + model.domain().bounds().describe(model.dimension()) + " makes " + cells + " cells, or about "
                        + Numbers.rounded(particles, 2) + " particles in "
                        + Numbers.bytes(particles * Census.BYTES_PER_PARTICLE)
                        + " of memory, and " + limit
                        + ". Check the units of the spacing and the domain, or choose a larger spacing.";
        return new BadInputException(List.of(model.source().problem("spacing", message)));
    }
}
