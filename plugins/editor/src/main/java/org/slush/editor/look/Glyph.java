package org.slush.editor.look;

import com.formdev.flatlaf.icons.FlatAbstractIcon;
import java.awt.BasicStroke;
import java.awt.Component;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Arc2D;
import java.awt.geom.Path2D;
import java.util.Arrays;
import javax.swing.Icon;
import org.jspecify.annotations.Nullable;

/**
 * Line icons on a square of 16, drawn as paths so that they are sharp at any scale. An outline is a list of strokes:
 * {@code L} and the points of a line, or {@code A} and an arc's centre, radius, start and extent.
 */
public enum Glyph {
    NEW("L 9 2 3.5 2 3.5 14 12.5 14 12.5 5.5 9 2 9 5.5 12.5 5.5"),
    OPEN("L 2 13 2 3 6 3 7.5 5 12.5 5 12.5 7.5;L 2 13 4.5 7.5 14.5 7.5 12 13 2 13"),
    SAVE("L 2.5 2.5 11 2.5 13.5 5 13.5 13.5 2.5 13.5 2.5 2.5;L 5 13.5 5 9 11 9 11 13.5;L 5.5 2.5 5.5 5.5 9.5 5.5"),
    UNDO("L 5.5 2.5 2.5 5.5 5.5 8.5;L 2.5 5.5 9.5 5.5;A 9.5 9.5 4 90 -180;L 9.5 13.5 6 13.5"),
    REDO("L 10.5 2.5 13.5 5.5 10.5 8.5;L 13.5 5.5 6.5 5.5;A 6.5 9.5 4 90 180;L 6.5 13.5 10 13.5"),
    RUN("L 4.5 2.5 13 8 4.5 13.5 4.5 2.5"),
    RUN_TO("L 3 3 10 8 3 13 3 3;L 13 3 13 13"),
    STOP("L 3.5 3.5 12.5 3.5 12.5 12.5 3.5 12.5 3.5 3.5"),
    ZOOM_IN("A 7 7 5 0 360;L 10.7 10.7 14 14;L 5 7 9 7;L 7 5 7 9"),
    ZOOM_OUT("A 7 7 5 0 360;L 10.7 10.7 14 14;L 5 7 9 7"),
    FIT("L 2 6 2 2 6 2;L 10 2 14 2 14 6;L 14 10 14 14 10 14;L 6 14 2 14 2 10"),
    ARRANGE("L 1.5 6 5.5 6 5.5 10 1.5 10 1.5 6;L 10.5 2 14.5 2 14.5 6 10.5 6 10.5 2;"
            + "L 10.5 10 14.5 10 14.5 14 10.5 14 10.5 10;L 5.5 8 8 8;L 10.5 4 8 4 8 12 10.5 12"),
    NOTE("L 2.5 2.5 13.5 2.5 13.5 9.5 9.5 13.5 2.5 13.5 2.5 2.5;L 13.5 9.5 9.5 9.5 9.5 13.5;L 5 6 11 6"),
    ENLARGE("L 9.5 2.5 13.5 2.5 13.5 6.5;L 13.5 2.5 9.5 6.5;L 2.5 9.5 2.5 13.5 6.5 13.5;L 2.5 13.5 6.5 9.5"),
    PLUS("L 3 8 13 8;L 8 3 8 13"),
    MINUS("L 3 8 13 8"),
    EXPANDED("L 4.5 6.5 8 10 11.5 6.5"),
    COLLAPSED("L 6.5 4.5 10 8 6.5 11.5"),
    RING("A 8 8 5.5 0 360"),
    TICK("A 8 8 5.5 0 360;L 5.5 8.2 7.3 10 10.5 6.3"),
    CROSS("A 8 8 5.5 0 360;L 6 6 10 10;L 10 6 6 10"),
    CLOCK("A 8 8 5.5 0 360;L 8 5 8 8 10 9.5"),
    AGAIN("A 8 8 5 30 290;L 13 2.5 12.6 5.8 9.4 5.4"),
    WARNING("L 8 2.5 14 13 2 13 8 2.5;L 8 6.5 8 9;L 8 11 8 11.1");

    private static final int SIZE = 16;

    private final String outline;

    Glyph(String outline) {
        this.outline = outline;
    }

    /** This glyph as an icon, which is grey on a disabled button. */
    public Icon icon(Ink ink) {
        return new FlatAbstractIcon(SIZE, SIZE, null) {
            @Override
            protected void paintIcon(@Nullable Component owner, Graphics2D graphics) {
                graphics.setColor(owner == null || owner.isEnabled() ? ink.color() : Ink.MUTED.faded(0.45));
                draw(graphics, 0, 0);
            }
        };
    }

    /** Draws this glyph in the current colour, with its top left corner at the given point. */
    public void draw(Graphics2D graphics, int x, int y) {
        Graphics2D local = (Graphics2D) graphics.create();
        local.translate(x, y);
        local.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        local.setStroke(new BasicStroke(1.4f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        local.draw(path());
        local.dispose();
    }

    private Path2D path() {
        Path2D path = new Path2D.Double();
        for (String stroke : outline.split(";", -1)) {
            double[] numbers = Arrays.stream(stroke.substring(2).split(" ", -1))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            if (stroke.startsWith("A")) {
                Arc2D arc = new Arc2D.Double();
                arc.setArcByCenter(numbers[0], numbers[1], numbers[2], numbers[3], numbers[4], Arc2D.OPEN);
                path.append(arc, false);
            } else {
                path.moveTo(numbers[0], numbers[1]);
                for (int i = 2; i < numbers.length; i += 2) {
                    path.lineTo(numbers[i], numbers[i + 1]);
                }
            }
        }
        return path;
    }
}
