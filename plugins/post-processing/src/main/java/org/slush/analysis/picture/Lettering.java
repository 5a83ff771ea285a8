package org.slush.analysis.picture;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.font.FontRenderContext;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;

/** Draws the text and the ticks of a figure whose type is {@code em} pixels high. */
record Lettering(double em) {
    static final double LEFT = 0;
    static final double CENTER = 0.5;
    static final double RIGHT = 1;

    /** The width of a fine line. */
    double line() {
        return Math.max(1, em / 16);
    }

    double tick() {
        return 0.35 * em;
    }

    double width(String text) {
        return Style.font(em)
                .getStringBounds(text, new FontRenderContext(null, true, true))
                .getWidth();
    }

    double width(Ticks ticks) {
        return ticks.labels().stream().mapToDouble(this::width).max().orElse(0);
    }

    /** Ticks for an axis of so many pixels, with room for their labels. */
    Ticks ticks(double from, double to, double length, boolean horizontal, int exponent) {
        double room =
                horizontal ? Math.max(4.5 * em, 1.5 * width(Ticks.between(from, to, 5, exponent)) + em) : 3.2 * em;
        Ticks ticks = Ticks.between(from, to, Math.min(8, length / room), exponent);
        double apart = length * Ticks.step(from, to, Math.min(8, length / room)) / (to - from);
        return ticks.every((int) Math.ceil((horizontal ? width(ticks) + 0.4 * em : 1.1 * em) / apart));
    }

    void prepare(Graphics2D pen) {
        pen.setFont(Style.font(em));
        pen.setColor(Style.INK);
        pen.setStroke(new BasicStroke((float) line()));
    }

    /** Writes text whose middle height is at y, and of which the share {@code anchor} lies to the left of x. */
    void write(Graphics2D pen, String text, double x, double y, double anchor) {
        pen.drawString(text, (float) (x - anchor * width(text)), (float) (y + 0.36 * em));
    }

    void writeUpwards(Graphics2D pen, String text, double x, double y) {
        AffineTransform before = pen.getTransform();
        pen.rotate(-Math.PI / 2, x, y);
        write(pen, text, x, y, CENTER);
        pen.setTransform(before);
    }

    /** Ticks that hang from a horizontal edge. */
    void ticksBelow(Graphics2D pen, Ticks ticks, Span edge, double y, boolean labelled) {
        for (int i = 0; i < ticks.values().size(); i++) {
            double x = edge.pixel(ticks.values().get(i));
            pen.draw(new Line2D.Double(x, y, x, y + tick()));
            if (labelled) {
                write(pen, ticks.labels().get(i), x, y + tick() + 0.75 * em, CENTER);
            }
        }
    }

    /** Ticks on a vertical edge that point left, for a side of -1, or right. */
    void ticksBeside(Graphics2D pen, Ticks ticks, Span edge, double x, int side, boolean labelled) {
        for (int i = 0; i < ticks.values().size(); i++) {
            double y = edge.pixel(ticks.values().get(i));
            pen.draw(new Line2D.Double(x, y, x + side * tick(), y));
            if (labelled) {
                write(pen, ticks.labels().get(i), x + side * (tick() + 0.25 * em), y, side < 0 ? RIGHT : LEFT);
            }
        }
    }

    /** A range of values, and the pixels at which its ends lie. */
    record Span(double from, double to, double fromPixel, double toPixel) {
        double pixel(double value) {
            return fromPixel + (value - from) / (to - from) * (toPixel - fromPixel);
        }
    }
}
