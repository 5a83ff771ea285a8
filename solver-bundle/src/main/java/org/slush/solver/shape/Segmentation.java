package org.slush.solver.shape;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.TreeSet;
import java.util.stream.IntStream;
import net.imglib2.type.numeric.real.FloatType;
import org.slush.files.BadInputException;
import org.slush.solver.model.Vector3;

/**
 * How an image's pixels become items.
 *
 * @param threshold pixels of at least this value are inside; without one, all but 0 are
 * @param invert takes the pixels that would be outside
 */
public record Segmentation(OptionalDouble threshold, boolean invert, Bodies bodies) {
    /** More pieces than this to a value, and the values are shades of grey rather than labels. */
    private static final int PIECES_PER_LABEL = 4;

    /** What makes one body. */
    public enum Bodies {
        /** The pieces of a mask, or the labels of an image with several values. */
        AUTO,
        LABELS,
        /** Each set of pixels of one value that touch, also at a corner. */
        PIECES,
        ONE
    }

    /** Places an image with its lower left corner at {@code origin}. */
    public Labels apply(ImageFile image, Vector3 origin, Vector3 pixelSize) {
        int[] size = IntStream.range(0, 3)
                .map(axis -> (int) image.pixels().dimension(axis))
                .toArray();
        int[] pixels = new int[size[0] * size[1] * size[2]];
        float[] values = classify(image, pixels);
        if (values.length == 0) {
            throw fault(image, "no pixel is inside. Check \"threshold\" and \"invert\"; 0 is the background.");
        }
        long[] labels;
        if (bodies == Bodies.ONE) {
            Arrays.setAll(pixels, i -> Math.min(pixels[i], 1));
            labels = new long[] {1};
        } else if (bodies == Bodies.PIECES || (bodies == Bodies.AUTO && values.length == 1)) {
            labels = numbered(Pieces.number(pixels, size));
        } else {
            boolean whole = IntStream.range(0, values.length).allMatch(i -> values[i] == Math.rint(values[i]));
            if (bodies == Bodies.AUTO
                    && (!whole || Pieces.number(pixels.clone(), size) > PIECES_PER_LABEL * values.length + 8)) {
                throw fault(
                        image,
                        "the image has " + values.length + " shades that look like a photograph, not like labels."
                                + " Give a \"threshold\", or \"bodies: labels\" if each value is a body.");
            }
            labels = whole && values[0] > 0
                    ? IntStream.range(0, values.length)
                            .mapToLong(i -> (long) values[i])
                            .toArray()
                    : numbered(values.length);
        }
        return new Labels(pixels, size, labels, bodies != Bodies.ONE, origin, pixelSize);
    }

    /** Fills in each pixel's rank among the values that are inside, from 1, and returns those values in order. */
    private float[] classify(ImageFile image, int[] pixels) {
        TreeSet<Float> distinct = new TreeSet<>();
        float previous = 0;
        for (FloatType pixel : image.pixels()) {
            float value = valueOf(pixel.get(), image.colored());
            if (value != previous && value != 0 && distinct.add(value) && distinct.size() > ShapeLimits.MOST_PACKED) {
                throw fault(image, "the image has too many values to be labels. Give a \"threshold\".");
            }
            previous = value;
        }
        float[] values = new float[distinct.size()];
        int next = 0;
        for (float value : distinct) {
            values[next++] = value;
        }
        next = 0;
        for (FloatType pixel : image.pixels()) {
            float value = valueOf(pixel.get(), image.colored());
            pixels[next++] = value == 0 ? 0 : Arrays.binarySearch(values, value) + 1;
        }
        return values;
    }

    private float valueOf(float pixel, boolean colored) {
        if (Float.isNaN(pixel)) {
            return 0;
        }
        if (threshold.isEmpty()) {
            return invert ? (pixel == 0 ? 1 : 0) : pixel;
        }
        int rgb = (int) -pixel;
        float grey = colored && pixel < 0 ? ((rgb >> 16) + (rgb >> 8 & 0xFF) + (rgb & 0xFF)) / 3f : pixel;
        return grey >= threshold.getAsDouble() != invert ? 1 : 0;
    }

    private static long[] numbered(int count) {
        return IntStream.rangeClosed(1, ShapeLimits.items(count)).asLongStream().toArray();
    }

    private static BadInputException fault(ImageFile image, String message) {
        return new BadInputException(image.file(), 0, message);
    }
}
