package org.slush.solver.domain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.slush.solver.math.Message;
import org.slush.solver.model.Bounds;
import org.slush.solver.model.Vector3;

/**
 * Which rank owns which part of space: a tree of cuts between lattice cells. A group of ranks is cut between its lower
 * and upper half, and the cut is named by the first rank of the upper. Outer parts reach to infinity.
 */
public final class Decomposition {
    /** A rank whose part is near, or would be if this rank's particles were moved by {@code shift}. */
    public record Link(int rank, Vector3 shift) {}

    private final Space space;
    private final int[] axes;
    private final int[] cells;

    /** Takes, for each rank but the first, the axis of its cut and the cell that begins there. */
    Decomposition(Space space, int[] axes, int[] cells) {
        this.space = space;
        this.axes = axes;
        this.cells = cells;
    }

    /** Reads what {@link #write} wrote. */
    public static Decomposition read(Space space, Message message) {
        int ranks = message.nextInt();
        int[] axes = new int[ranks];
        int[] cells = new int[ranks];
        for (int rank = 0; rank < ranks; rank++) {
            axes[rank] = message.nextInt();
            cells[rank] = message.nextInt();
        }
        return new Decomposition(space, axes, cells);
    }

    public void write(Message message) {
        message.put(axes.length);
        for (int rank = 0; rank < axes.length; rank++) {
            message.put(axes[rank]).put(cells[rank]);
        }
    }

    public int ranks() {
        return axes.length;
    }

    /** Returns the rank that owns a point within the periodic borders. */
    public int owner(double x, double y, double z) {
        return group(x, y, z, Integer.MAX_VALUE);
    }

    /** Returns the first rank of the group that holds a point after that many cuts. */
    int group(double x, double y, double z, int depth) {
        int first = 0;
        int end = axes.length;
        for (int level = 0; level < depth && end - first > 1; level++) {
            int middle = (first + end) / 2;
            int axis = axes[middle];
            if ((axis == 0 ? x : axis == 1 ? y : z) < space.edge(axis, cells[middle])) {
                end = middle;
            } else {
                first = middle;
            }
        }
        return first;
    }

    /** Returns a rank's part. */
    public Bounds territory(int rank) {
        Bounds all = space.within(Double.POSITIVE_INFINITY);
        double[] min = all.min().toArray();
        double[] max = all.max().toArray();
        int first = 0;
        int end = axes.length;
        while (end - first > 1) {
            int middle = (first + end) / 2;
            int axis = axes[middle];
            if (rank < middle) {
                max[axis] = space.edge(axis, cells[middle]);
                end = middle;
            } else {
                min[axis] = space.edge(axis, cells[middle]);
                first = middle;
            }
        }
        return new Bounds(Vector3.of(min, 0), Vector3.of(max, 0));
    }

    /** Returns the parts within a distance of a rank's, its own periodic images included, ordered by rank. */
    public List<Link> links(int rank, double distance) {
        // Cuts lie on whole cells, so with half a cell to spare both ranks of a pair come to the same answer.
        double margin = (Math.ceil(distance / space.spacing()) + 0.5) * space.spacing();
        Bounds own = territory(rank).grown(margin);
        List<Vector3> shifts = shifts();
        List<Link> links = new ArrayList<>();
        for (int other = 0; other < axes.length; other++) {
            Bounds theirs = territory(other);
            for (Vector3 shift : shifts) {
                Bounds moved = new Bounds(own.min().plus(shift), own.max().plus(shift));
                if ((other != rank || shift.length() > 0)
                        && !moved.intersection(theirs).isEmpty()) {
                    links.add(new Link(other, shift));
                }
            }
        }
        return links;
    }

    /** Returns the other ranks within a distance of a rank's part, in order. Each of them names it in turn. */
    public int[] peers(int rank, double distance) {
        return links(rank, distance).stream()
                .mapToInt(Link::rank)
                .filter(other -> other != rank)
                .distinct()
                .toArray();
    }

    private List<Vector3> shifts() {
        List<Vector3> shifts = new ArrayList<>(List.of(Vector3.ZERO));
        for (int axis = 0; axis < 3; axis++) {
            if (space.period(axis) > 0) {
                Vector3 period = Vector3.along(axis, space.period(axis));
                for (Vector3 shift : List.copyOf(shifts)) {
                    shifts.addAll(Arrays.asList(shift.plus(period), shift.minus(period)));
                }
            }
        }
        return shifts;
    }
}
