package org.slush.solver.shape;

import java.util.Arrays;

/** Finds the connected pieces of an image. */
final class Pieces {
    private final int[] pixels;
    private final int[] size;
    private int[] pending = new int[256];
    private int waiting;

    private Pieces(int[] pixels, int[] size) {
        this.pixels = pixels;
        this.size = size;
    }

    /** Replaces each value above 0 by its piece, from 1 in reading order, and returns the number of pieces. */
    static int number(int[] pixels, int[] size) {
        Pieces pieces = new Pieces(pixels, size);
        int count = 0;
        for (int start = 0; start < pixels.length; start++) {
            if (pixels[start] > 0) {
                pieces.flood(start, - ++count);
            }
        }
        Arrays.setAll(pixels, i -> -pixels[i]);
        return count;
    }

    private void flood(int start, int mark) {
        int value = pixels[start];
        take(start, mark);
        while (waiting > 0) {
            int at = pending[--waiting];
            int x = at % size[0];
            int y = at / size[0] % size[1];
            int z = at / size[0] / size[1];
            for (int k = Math.max(0, z - 1); k <= Math.min(size[2] - 1, z + 1); k++) {
                for (int j = Math.max(0, y - 1); j <= Math.min(size[1] - 1, y + 1); j++) {
                    int row = (k * size[1] + j) * size[0];
                    for (int i = Math.max(0, x - 1); i <= Math.min(size[0] - 1, x + 1); i++) {
                        if (pixels[row + i] == value) {
                            take(row + i, mark);
                        }
                    }
                }
            }
        }
    }

    private void take(int pixel, int mark) {
        pixels[pixel] = mark;
        if (waiting == pending.length) {
            pending = Arrays.copyOf(pending, 2 * waiting);
        }
        pending[waiting++] = pixel;
    }
}
