package org.slush.solver.shape;

import java.util.Arrays;
import org.slush.solver.model.Bounds;
import org.slush.solver.model.Shape;
import org.slush.solver.model.Vector3;

/** A segmented image in space: its top row has the greatest y. A single slice reaches through all z. */
public final class Labels implements Shape {
    /** A point on the border between two pixels belongs to the upper one, in any units. */
    private static final double TIE = 1e-7;

    private final int[] pixels;
    private final int[] size;
    private final long[] labels;
    private final boolean itemized;
    private final Vector3 origin;
    private final Vector3 pixelSize;

    /** Takes each pixel's item from 1, or 0, in the image's own order. */
    Labels(int[] pixels, int[] size, long[] labels, boolean itemized, Vector3 origin, Vector3 pixelSize) {
        this.pixels = pixels;
        this.size = size;
        this.labels = labels;
        this.itemized = itemized;
        this.origin = origin;
        this.pixelSize = pixelSize;
    }

    /** About how much memory it takes to read and hold this image. */
    public long bytes() {
        return 12L * pixels.length;
    }

    @Override
    public int itemAt(double x, double y, double z) {
        int i = pixel(0, x);
        int j = pixel(1, y);
        int k = size[2] == 1 ? 0 : pixel(2, z);
        return i < 0 || j < 0 || k < 0 ? NONE : pixels[(k * size[1] + size[1] - 1 - j) * size[0] + i] - 1;
    }

    private int pixel(int axis, double coordinate) {
        double along = (coordinate - origin.get(axis)) / pixelSize.get(axis) + TIE;
        return along >= 0 && along < size[axis] ? (int) along : -1;
    }

    @Override
    public Bounds bounds() {
        Vector3 depth = new Vector3(0, 0, size[2] == 1 ? Double.POSITIVE_INFINITY : 0);
        return new Bounds(
                origin.minus(pixelSize.times(TIE)).minus(depth),
                origin.plus(Vector3.of(axis -> size[axis] * pixelSize.get(axis)))
                        .plus(depth));
    }

    @Override
    public boolean isItemized() {
        return itemized;
    }

    @Override
    public int items() {
        return labels.length;
    }

    @Override
    public long label(int item) {
        return labels[item];
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Labels image
                && bounds().equals(image.bounds())
                && Arrays.equals(size, image.size)
                && Arrays.equals(pixels, image.pixels)
                && Arrays.equals(labels, image.labels);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(labels);
    }
}
