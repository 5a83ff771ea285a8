package org.slush.analysis.picture;

import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** One set of colours for all frames of a GIF, so that nothing flickers. Index 0 is transparent. */
final class Palette {
    static final int SIZE = 256;

    private final int[] colors = new int[SIZE];

    /** The index of each 24-bit colour that has been asked for; 0 for the others. */
    private final byte[] known = new byte[1 << 24];

    /** Takes from the samples, one after another, the colour that is both common and far from those taken so far. */
    Palette(List<BufferedImage> samples) {
        int[] counts = new int[1 << 18];
        int[] members = new int[counts.length];
        for (BufferedImage sample : samples) {
            for (int rgb : Style.pixels(sample)) {
                int bin = (rgb >> 6 & 0x3F000) | (rgb >> 4 & 0xFC0) | (rgb >> 2 & 0x3F);
                // The member that stays is likely to be the bin's commonest.
                members[bin] = Integer.bitCount(++counts[bin]) == 1 ? rgb : members[bin];
            }
        }
        int[] bins =
                IntStream.range(0, counts.length).filter(bin -> counts[bin] > 0).toArray();
        double[] gains = new double[bins.length];
        Arrays.fill(gains, Double.POSITIVE_INFINITY);
        int next = Style.PAPER.getRGB();
        for (int index = 1; index < SIZE; index++) {
            colors[index] = next | 0xFF000000;
            int best = 0;
            for (int i = 0; i < bins.length; i++) {
                gains[i] = Math.min(gains[i], Math.sqrt(counts[bins[i]]) * distance(members[bins[i]], colors[index]));
                best = gains[i] > gains[best] ? i : best;
            }
            next = members[bins[best]];
        }
    }

    IndexColorModel model() {
        return new IndexColorModel(8, SIZE, colors, 0, false, 0, DataBuffer.TYPE_BYTE);
    }

    byte indexOf(int color) {
        int rgb = color & 0xFFFFFF;
        if (known[rgb] == 0) {
            int best = 1;
            for (int index = 2; index < SIZE; index++) {
                best = distance(rgb, colors[index]) < distance(rgb, colors[best]) ? index : best;
            }
            known[rgb] = (byte) best;
        }
        return known[rgb];
    }

    /** Squared, with the channels weighted as the eye weighs them. */
    private static int distance(int a, int b) {
        int red = (a >> 16 & 0xFF) - (b >> 16 & 0xFF);
        int green = (a >> 8 & 0xFF) - (b >> 8 & 0xFF);
        int blue = (a & 0xFF) - (b & 0xFF);
        return 3 * red * red + 4 * green * green + 2 * blue * blue;
    }
}
