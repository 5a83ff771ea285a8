package org.slush.solver.phase;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import org.slush.solver.domain.Space;
import org.slush.solver.model.Vector3;

/** Finds which of the particles that freeze in one step are linked to each other, also across periodic borders. */
final class SeedLinks {
    /** The side of a bin in cells, which is more than a link. */
    private static final int BIN = 2;

    private record Bin(int x, int y, int z) {}

    private SeedLinks() {}

    /** Returns for each seed the indices of those in its reach, the nearest first and ties by index. */
    static List<List<Integer>> among(List<Seed> seeds, Space space) {
        Map<Bin, List<Integer>> bins = new HashMap<>();
        for (int index = 0; index < seeds.size(); index++) {
            bins.computeIfAbsent(bin(seeds.get(index), space, 0, 0, 0), unused -> new ArrayList<>())
                    .add(index);
        }
        int wide = space.dimension() > 1 ? 1 : 0;
        int deep = space.dimension() > 2 ? 1 : 0;
        double reach = Seed.LINK * space.spacing();
        List<List<Integer>> linked = new ArrayList<>();
        for (Seed seed : seeds) {
            SortedSet<Integer> around = new TreeSet<>();
            for (int x = -1; x <= 1; x++) {
                for (int y = -wide; y <= wide; y++) {
                    for (int z = -deep; z <= deep; z++) {
                        around.addAll(bins.getOrDefault(bin(seed, space, x, y, z), List.of()));
                    }
                }
            }
            around.remove(linked.size());
            linked.add(around.stream()
                    .filter(other -> square(seed, seeds.get(other), space) < reach * reach)
                    .sorted(Comparator.comparingLong(
                            other -> Seed.rounded(square(seed, seeds.get(other), space), space.spacing())))
                    .toList());
        }
        return linked;
    }

    private static double square(Seed one, Seed other, Space space) {
        Vector3 gap = space.nearest(other.position(), one.position()).minus(one.position());
        return gap.dot(gap);
    }

    private static Bin bin(Seed seed, Space space, int x, int y, int z) {
        return new Bin(bin(seed, space, 0, x), bin(seed, space, 1, y), bin(seed, space, 2, z));
    }

    private static int bin(Seed seed, Space space, int axis, int offset) {
        int bin =
                Math.floorDiv(space.cell(axis, space.wrap(axis, seed.position().get(axis))), BIN);
        if (space.period(axis) == 0) {
            return bin + offset;
        }
        // The last bin takes the odd cell.
        int count = Math.max(1, space.cells(axis) / BIN);
        return Math.floorMod(Math.min(bin, count - 1) + offset, count);
    }
}
