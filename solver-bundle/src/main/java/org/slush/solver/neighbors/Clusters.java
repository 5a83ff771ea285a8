package org.slush.solver.neighbors;

import static org.slush.solver.kernel.Lanes.COUNT;
import static org.slush.solver.kernel.Lanes.FIRST;

import org.slush.solver.math.Ints;
import org.slush.solver.particles.ParticleSet;
import org.slush.solver.particles.Tag;
import org.slush.solver.threads.Team;

/**
 * Where the particles of one set lie since they were last sorted: each rod of the grid is a run of clusters, and each
 * cluster fills one vector. A cluster is named by its first slot.
 */
public final class Clusters {
    /** Each cluster's box takes this many values: least and most along, across and up. */
    static final int BOX = 6;

    private final ParticleSet particles;
    private final double drift;
    private Grid grid;
    private int[] rodStart = {FIRST};
    private double[] boxes = new double[0];
    private int[] rodOf = new int[0];
    private boolean[] home = new boolean[0];

    /** Takes how far a particle may move before it is sorted again. */
    Clusters(ParticleSet particles, Grid grid, double drift) {
        this.particles = particles;
        this.grid = grid;
        this.drift = drift;
    }

    public ParticleSet particles() {
        return particles;
    }

    public Grid grid() {
        return grid;
    }

    /** Returns the first slot of a rod, which is also the end of the rod before. */
    public int start(int rod) {
        return rodStart[rod];
    }

    /** Returns the slot after the last cluster. */
    public int end() {
        return rodStart[rodStart.length - 1];
    }

    /** Returns the number of the cluster that holds a slot. */
    public static int number(int slot) {
        return (slot - FIRST) / COUNT;
    }

    /** Returns the rod that holds a slot. */
    public int rod(int slot) {
        return rodOf[number(slot)];
    }

    /** Whether any particle of the cluster with that number is this rank's. */
    boolean isHome(int number) {
        return home[number];
    }

    double[] boxes() {
        return boxes;
    }

    /** Takes the outcome of a sort. */
    void describe(Grid sortedIn, int[] starts, Team team) {
        grid = sortedIn;
        rodStart = starts;
        int count = number(particles.capacity()) + 1;
        if (home.length < count) {
            boxes = new double[BOX * count];
            rodOf = new int[count];
            home = new boolean[count];
        }
        team.split(0, grid.rods(), 4, (worker, from, to) -> {
            for (int rod = from; rod < to; rod++) {
                describe(rod);
            }
        });
    }

    private void describe(int rod) {
        double[] tags = particles.tag.values();
        double[] along = particles.position.values(grid.along());
        double[] across = particles.position.values(grid.across());
        double[] up = particles.position.values(grid.up());
        for (int cluster = rodStart[rod]; cluster < rodStart[rod + 1]; cluster += COUNT) {
            int last = cluster + COUNT - 1;
            while (Tag.isEmpty(tags[last])) {
                last--;
            }
            boolean anyHome = false;
            for (int slot = cluster; slot <= last && !anyHome; slot++) {
                anyHome = Tag.isHome(tags[slot]);
            }
            int number = number(cluster);
            boxes[BOX * number] = along[cluster];
            boxes[BOX * number + 1] = along[last];
            bound(across, cluster, last, BOX * number + 2);
            bound(up, cluster, last, BOX * number + 4);
            rodOf[number] = rod;
            home[number] = anyHome;
        }
    }

    private void bound(double[] coordinates, int first, int last, int at) {
        double least = coordinates[first];
        double most = least;
        for (int slot = first + 1; slot <= last; slot++) {
            least = Math.min(least, coordinates[slot]);
            most = Math.max(most, coordinates[slot]);
        }
        boxes[at] = least;
        boxes[at + 1] = most;
    }

    /** Fills {@code found} with every cluster that may now have a particle within a radius of one in any set. */
    public void near(ParticleSet set, int slot, double radius, Ints found) {
        found.clear();
        double reach = radius + drift;
        double along = set.position.values(grid.along())[slot];
        double across = set.position.values(grid.across())[slot];
        double up = set.position.values(grid.up())[slot];
        for (int layer = grid.layer(up - reach); layer <= grid.layer(up + reach); layer++) {
            for (int place = grid.place(across - reach); place <= grid.place(across + reach); place++) {
                int rod = layer * grid.rodsPerLayer() + place;
                int end = number(rodStart[rod + 1]);
                for (int k = firstReaching(rod, along - reach); k < end && boxes[BOX * k] <= along + reach; k++) {
                    if (squareGap(BOX * k, along, along)
                                    + squareGap(BOX * k + 2, across, across)
                                    + squareGap(BOX * k + 4, up, up)
                            <= reach * reach) {
                        found.add(FIRST + k * COUNT);
                    }
                }
            }
        }
    }

    /**
     * Fills {@code found} with the slots of all particles, ghosts too, within a radius of one in any set.
     *
     * @param room holds clusters meanwhile
     */
    public void within(ParticleSet set, int slot, double radius, Ints found, Ints room) {
        near(set, slot, radius, room);
        found.clear();
        for (int k = 0; k < room.size(); k++) {
            for (int other = room.get(k); other < room.get(k) + COUNT; other++) {
                if (particles.position.squareDistance(other, set.position, slot) < radius * radius) {
                    found.add(other);
                }
            }
        }
    }

    private int firstReaching(int rod, double coordinate) {
        int low = number(rodStart[rod]);
        int high = number(rodStart[rod + 1]);
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (boxes[BOX * middle + 1] < coordinate) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** Returns the squared distance between one side of a box and an interval, without a branch. */
    double squareGap(int at, double least, double most) {
        double below = boxes[at] - most;
        double above = least - boxes[at + 1];
        double twice = below + Math.abs(below) + (above + Math.abs(above));
        return 0.25 * twice * twice;
    }
}
