package org.slush.solver.shape;

import java.util.stream.IntStream;

/** Numbers from 0 that are joined into groups, each known by its least member. */
final class Partition {
    private final int[] parent;

    Partition(int size) {
        parent = IntStream.range(0, size).toArray();
    }

    int group(int member) {
        int at = member;
        while (parent[at] != at) {
            parent[at] = parent[parent[at]];
            at = parent[at];
        }
        return at;
    }

    void join(int a, int b) {
        int first = group(a);
        int second = group(b);
        parent[Math.max(first, second)] = Math.min(first, second);
    }
}
