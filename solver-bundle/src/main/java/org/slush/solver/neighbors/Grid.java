package org.slush.solver.neighbors;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.slush.solver.kernel.Lanes;
import org.slush.solver.model.Vector3;

/**
 * Cuts a rank's part of space into rods, so thin that the particles of one vector, taken in order along a rod, form a
 * square or a cube. Rods lie side by side in layers. They run along the shortest side and layers are stacked along the
 * longest, which keeps neighbours close in memory and gives threads many layers. Outer rods reach to infinity.
 */
public final class Grid {
    private final int along;
    private final int across;
    private final int up;
    private final double width;
    private final double acrossStart;
    private final double upStart;
    private final int rodsPerLayer;
    private final int layers;

    /** Covers a box whose lower corner is a corner of the lattice's cells. */
    public Grid(int dimension, double spacing, Vector3 min, Vector3 max) {
        Vector3 size = max.minus(min);
        int[] bySize = IntStream.range(0, dimension)
                .boxed()
                .sorted(Comparator.comparingLong(axis -> Math.round(size.get(axis) / spacing)))
                .mapToInt(Integer::intValue)
                .toArray();
        along = bySize[0];
        across = dimension == 3 ? bySize[1] : 2;
        up = dimension == 1 ? 1 : bySize[dimension - 1];
        width = spacing * (dimension == 3 ? 2 : Lanes.COUNT >= 8 ? 3 : 2);
        acrossStart = min.get(across);
        upStart = min.get(up);
        rodsPerLayer = Math.max(1, (int) Math.ceil(size.get(across) / width));
        layers = Math.max(1, (int) Math.ceil(size.get(up) / width));
    }

    /** Returns the axis along which rods run. */
    public int along() {
        return along;
    }

    /** Returns the axis along which a layer's rods lie side by side. */
    public int across() {
        return across;
    }

    /** Returns the axis along which layers are stacked. */
    public int up() {
        return up;
    }

    public int rodsPerLayer() {
        return rodsPerLayer;
    }

    public int layers() {
        return layers;
    }

    public int rods() {
        return rodsPerLayer * layers;
    }

    double width() {
        return width;
    }

    /** Returns over how many rods a distance can reach. */
    int span(double distance) {
        return (int) Math.ceil(distance / width);
    }

    /** Returns the place within a layer of a coordinate {@link #across}. */
    int place(double coordinate) {
        return Math.max(0, Math.min(rodsPerLayer - 1, (int) ((coordinate - acrossStart) * (1 / width))));
    }

    /** Returns the layer of a coordinate {@link #up}. */
    int layer(double coordinate) {
        return Math.max(0, Math.min(layers - 1, (int) ((coordinate - upStart) * (1 / width))));
    }
}
