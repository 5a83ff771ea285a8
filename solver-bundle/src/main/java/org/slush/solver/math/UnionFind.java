package org.slush.solver.math;

import java.util.Arrays;

/** Groups of the numbers from 0, each named by its least member, so that the order of joins does not matter. */
public final class UnionFind {
    private final int[] parent;

    public UnionFind(int size) {
        parent = new int[size];
        Arrays.setAll(parent, member -> member);
    }

    public int find(int member) {
        int root = member;
        while (parent[root] != root) {
            parent[root] = parent[parent[root]];
            root = parent[root];
        }
        return root;
    }

    public void join(int one, int other) {
        int first = find(one);
        int second = find(other);
        parent[Math.max(first, second)] = Math.min(first, second);
    }
}
