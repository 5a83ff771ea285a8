package org.slush.analysis.picture;

import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;
import org.slush.solver.model.Vector3;

/**
 * Shades bodies by splatting: a first pass finds the nearest body at each pixel, and a second blends the normals and
 * values of that body's particles near the front, which hides the lattice.
 */
final class SurfacePainter {
    /** In spacings. Balls of this radius leave no gap between the particles of a lattice. */
    private static final double BALL = 0.8;

    private static final double BLEND = 1.7;
    private static final double BLEND_DEPTH = 2.5;
    private static final Vector3 LIGHT = new Vector3(-0.42, 0.6, 0.68);
    private static final Vector3 GLINT = new Vector3(-0.229, 0.327, 0.917);

    private final int width;
    private final int height;
    private final double spacing;
    private final float[] depths;
    private final int[] bodies;

    /** Per pixel: the weight, and the weighted sums of the value and of the normal's three parts. */
    private final float[] sums;

    /** The colour of a body at a value. */
    @FunctionalInterface
    interface Paint {
        int rgb(int body, double value);
    }

    @FunctionalInterface
    private interface Visitor {
        void at(int pixel, double right, double up);
    }

    /** The spacing is in pixels. */
    SurfacePainter(int width, int height, double spacing) {
        this.width = width;
        this.height = height;
        this.spacing = spacing;
        depths = new float[width * height];
        bodies = new int[width * height];
        sums = new float[5 * width * height];
        Arrays.fill(depths, Float.NEGATIVE_INFINITY);
    }

    /** Takes points whose positions are in pixels (x right, y up, z to the viewer), and whose normals are so turned. */
    void paint(List<BodySurfaces.Point> points, Paint paint, BufferedImage image) {
        points.forEach(this::findFront);
        points.forEach(this::blend);
        int[] pixels = Style.pixels(image);
        for (int pixel = 0; pixel < depths.length; pixel++) {
            int at = 5 * pixel;
            if (sums[at] > 0) {
                Vector3 normal = new Vector3(sums[at + 2], sums[at + 3], sums[at + 4]);
                pixels[pixel] = shade(paint.rgb(bodies[pixel], sums[at + 1] / sums[at]), normal);
            }
        }
    }

    private void findFront(BodySurfaces.Point point) {
        cover(point.position(), BALL, (pixel, right, up) -> {
            float depth = (float) (point.position().z() + BALL * spacing * Math.sqrt(1 - right * right - up * up));
            if (depth > depths[pixel]) {
                depths[pixel] = depth;
                bodies[pixel] = point.body();
            }
        });
    }

    private void blend(BodySurfaces.Point point) {
        boolean ball = point.normal().equals(Vector3.ZERO);
        cover(point.position(), ball ? BALL : BLEND, (pixel, right, up) -> {
            double behind = (depths[pixel] - point.position().z()) / (BLEND_DEPTH * spacing);
            if (bodies[pixel] == point.body() && Math.abs(behind) < 1) {
                double closeness = 1 - right * right - up * up;
                double weight = closeness * closeness * (1 - behind * behind);
                int at = 5 * pixel;
                sums[at] += (float) weight;
                sums[at + 1] += (float) (weight * point.value());
                sums[at + 2] += (float) (weight * (ball ? right : point.normal().x()));
                sums[at + 3] += (float) (weight * (ball ? up : point.normal().y()));
                sums[at + 4] += (float)
                        (weight * (ball ? Math.sqrt(closeness) : point.normal().z()));
            }
        });
    }

    /** Visits the pixels of a disk, with their offsets as shares of its radius. */
    private void cover(Vector3 centre, double spacings, Visitor visitor) {
        double radius = Math.max(0.8, spacings * spacing);
        for (int y = (int) Math.max(0, centre.y() - radius); y < Math.min(height, centre.y() + radius); y++) {
            for (int x = (int) Math.max(0, centre.x() - radius); x < Math.min(width, centre.x() + radius); x++) {
                double right = (x + 0.5 - centre.x()) / radius;
                double up = (y + 0.5 - centre.y()) / radius;
                if (right * right + up * up < 1) {
                    visitor.at((height - 1 - y) * width + x, right, up);
                }
            }
        }
    }

    private static int shade(int color, Vector3 direction) {
        Vector3 normal = direction.times(1 / Math.max(Double.MIN_NORMAL, direction.length()));
        double lit = 0.3 + 0.55 * Math.max(0, Camera.dot(normal, LIGHT)) + 0.2 * Math.max(0, normal.z());
        double glint = 0.3 * Math.pow(Math.max(0, Camera.dot(normal, GLINT)), 24);
        return Style.mix(Style.mix(0, color, Math.min(1, lit)), 0xFFFFFF, glint);
    }
}
