package org.slush.solver.shape;

import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.slush.solver.model.Bounds;
import org.slush.solver.model.Shape;
import org.slush.solver.model.Vector3;

/** A hierarchy of boxes that finds those at a point in logarithmic time, however unequal their sizes. */
final class BoxTree {
    private static final int LEAF = 4;
    private static final int DEEPEST_SPATIAL_SPLIT = 48;
    private static final double FAR = 1e300;

    private final double[] boxes;
    private final int[] order;
    private double[] nodeBoxes = new double[6];
    /** For each node: its range in {@link #order}, and its second child or 0. The first child follows the node. */
    private int[] nodes = new int[3];

    private int nodeCount;

    /** Says what a box's owner holds at a point. */
    @FunctionalInterface
    interface Lookup {
        /** Returns a number from 0, or {@link Shape#NONE}. */
        int at(int box, double x, double y, double z);
    }

    /** Takes six numbers a box: its least corner, then its greatest. */
    BoxTree(double[] boxes) {
        this.boxes = boxes;
        order = IntStream.range(0, boxes.length / 6).toArray();
        build(0, order.length, 0);
    }

    Bounds bounds() {
        return new Bounds(Vector3.of(axis -> nodeBoxes[axis]), Vector3.of(axis -> nodeBoxes[3 + axis]));
    }

    /** Returns what the last box that holds something at the point holds there, or {@link Shape#NONE}. */
    int last(double x, double y, double z, Lookup lookup) {
        return (int) last(0, x, y, z, lookup, Shape.NONE);
    }

    /** Carries the best box so far in the high half of a long, and what it holds in the low half. */
    private long last(int node, double x, double y, double z, Lookup lookup, long before) {
        if (!holds(nodeBoxes, node, x, y, z)) {
            return before;
        }
        if (nodes[3 * node + 2] != 0) {
            return last(nodes[3 * node + 2], x, y, z, lookup, last(node + 1, x, y, z, lookup, before));
        }
        long best = before;
        for (int i = nodes[3 * node]; i < nodes[3 * node + 1]; i++) {
            int box = order[i];
            if (box > best >> 32 && holds(boxes, box, x, y, z)) {
                int held = lookup.at(box, x, y, z);
                best = held == Shape.NONE ? best : (long) box << 32 | held;
            }
        }
        return best;
    }

    /** Visits the boxes that meet a box of six numbers, which the visitor may shrink on the way. */
    void visit(double[] query, IntConsumer visitor) {
        visit(0, query, visitor);
    }

    private void visit(int node, double[] query, IntConsumer visitor) {
        if (!meets(nodeBoxes, node, query)) {
            return;
        }
        if (nodes[3 * node + 2] != 0) {
            visit(node + 1, query, visitor);
            visit(nodes[3 * node + 2], query, visitor);
            return;
        }
        for (int i = nodes[3 * node]; i < nodes[3 * node + 1]; i++) {
            if (meets(boxes, order[i], query)) {
                visitor.accept(order[i]);
            }
        }
    }

    private static boolean holds(double[] all, int index, double x, double y, double z) {
        int at = 6 * index;
        return x >= all[at]
                && x <= all[at + 3]
                && y >= all[at + 1]
                && y <= all[at + 4]
                && z >= all[at + 2]
                && z <= all[at + 5];
    }

    private static boolean meets(double[] all, int index, double[] query) {
        for (int axis = 0; axis < 3; axis++) {
            if (query[axis] > all[6 * index + 3 + axis] || query[3 + axis] < all[6 * index + axis]) {
                return false;
            }
        }
        return true;
    }

    private int build(int from, int to, int depth) {
        int node = nodeCount++;
        if (3 * nodeCount > nodes.length) {
            nodes = Arrays.copyOf(nodes, 6 * nodeCount);
            nodeBoxes = Arrays.copyOf(nodeBoxes, 12 * nodeCount);
        }
        nodes[3 * node] = from;
        nodes[3 * node + 1] = to;
        Arrays.fill(nodeBoxes, 6 * node, 6 * node + 3, Double.POSITIVE_INFINITY);
        Arrays.fill(nodeBoxes, 6 * node + 3, 6 * node + 6, Double.NEGATIVE_INFINITY);
        if (to - from <= LEAF) {
            for (int i = from; i < to; i++) {
                include(node, boxes, order[i]);
            }
            return node;
        }
        int split = depth < DEEPEST_SPATIAL_SPLIT ? partition(from, to) : from;
        int middle = split == from || split == to ? (from + to) >>> 1 : split;
        int first = build(from, middle, depth + 1);
        int second = build(middle, to, depth + 1);
        nodes[3 * node + 2] = second;
        include(node, nodeBoxes, first);
        include(node, nodeBoxes, second);
        return node;
    }

    private void include(int node, double[] all, int index) {
        for (int axis = 0; axis < 3; axis++) {
            nodeBoxes[6 * node + axis] = Math.min(nodeBoxes[6 * node + axis], all[6 * index + axis]);
            nodeBoxes[6 * node + 3 + axis] = Math.max(nodeBoxes[6 * node + 3 + axis], all[6 * index + 3 + axis]);
        }
    }

    /** Splits halfway along the axis on which a sample of the centres spreads most. */
    private int partition(int from, int to) {
        int stride = 1 + (to - from) / 64;
        int widest = 0;
        double spread = -1;
        double cut = 0;
        for (int axis = 0; axis < 3; axis++) {
            double least = FAR;
            double most = -FAR;
            for (int i = from; i < to; i += stride) {
                least = Math.min(least, center(order[i], axis));
                most = Math.max(most, center(order[i], axis));
            }
            if (most - least > spread) {
                widest = axis;
                spread = most - least;
                cut = (least + most) / 2;
            }
        }
        int split = from;
        for (int i = from; i < to; i++) {
            int box = order[i];
            if (center(box, widest) < cut) {
                order[i] = order[split];
                order[split++] = box;
            }
        }
        return split;
    }

    private double center(int box, int axis) {
        double center = (boxes[6 * box + axis] + boxes[6 * box + 3 + axis]) / 2;
        return Math.abs(center) < FAR ? center : 0;
    }
}
