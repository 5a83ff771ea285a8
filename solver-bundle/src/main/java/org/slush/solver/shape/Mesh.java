package org.slush.solver.shape;

import java.util.Arrays;

/** Triangles over shared vertices, gathered one corner at a time. Corners at the same place become one vertex. */
final class Mesh {
    private double[] coordinates = new double[3 * 64];
    private int[] corners = new int[3 * 64];
    private int[] slots = new int[256];
    private int vertexCount;
    private int cornerCount;

    void addCorner(double x, double y, double z) {
        if (cornerCount == corners.length) {
            corners = Arrays.copyOf(corners, 2 * cornerCount);
        }
        // Adding 0 makes -0 and 0 one place.
        corners[cornerCount++] = vertex(x + 0.0, y + 0.0, z + 0.0);
    }

    int cornerCount() {
        return cornerCount;
    }

    /** Returns three coordinates a vertex. */
    double[] coordinates() {
        return Arrays.copyOf(coordinates, 3 * vertexCount);
    }

    /** Returns three vertices a triangle. */
    int[] triangles() {
        return Arrays.copyOf(corners, cornerCount);
    }

    private int vertex(double x, double y, double z) {
        int slot = slot(x, y, z);
        if (slots[slot] != 0) {
            return slots[slot] - 1;
        }
        if (3 * vertexCount == coordinates.length) {
            coordinates = Arrays.copyOf(coordinates, 6 * vertexCount);
        }
        coordinates[3 * vertexCount] = x;
        coordinates[3 * vertexCount + 1] = y;
        coordinates[3 * vertexCount + 2] = z;
        slots[slot] = ++vertexCount;
        if (2 * vertexCount > slots.length) {
            slots = new int[2 * slots.length];
            for (int v = 0; v < vertexCount; v++) {
                slots[slot(coordinates[3 * v], coordinates[3 * v + 1], coordinates[3 * v + 2])] = v + 1;
            }
        }
        return vertexCount - 1;
    }

    /** Finds a place's slot in the open hash table, which holds vertices counted from 1. */
    private int slot(double x, double y, double z) {
        int slot = (int) (mix(mix(mix(0, x), y), z) >>> 33) & (slots.length - 1);
        while (slots[slot] != 0) {
            int at = 3 * (slots[slot] - 1);
            if (coordinates[at] == x && coordinates[at + 1] == y && coordinates[at + 2] == z) {
                break;
            }
            slot = (slot + 1) & (slots.length - 1);
        }
        return slot;
    }

    private static long mix(long hash, double value) {
        long bits = hash ^ Double.doubleToLongBits(value);
        return (bits ^ bits >>> 32) * 0x9E3779B97F4A7C15L;
    }
}
