package org.slush.editor.canvas;

import java.awt.BasicStroke;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.Rectangle;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.netbeans.api.visual.widget.Scene;
import org.slush.editor.look.Ink;
import org.slush.editor.look.Text;
import org.slush.workflow.graph.Note;

/** Draws a note, as high as its text needs. Its right edge is a handle for its width. */
final class NoteFigure extends Figure {
    static final int LEAST_WIDTH = 80;

    private static final int PADDING = 10;
    private static final int LINE = 17;

    private final Note note;
    private final BooleanSupplier selected;

    NoteFigure(Scene scene, Note note, BooleanSupplier selected) {
        super(scene);
        this.note = note;
        this.selected = selected;
        Rectangle room = bounds(note);
        room.grow(2, 2);
        setPreferredBounds(room);
    }

    static Rectangle bounds(Note note) {
        return new Rectangle(
                note.position().x(),
                note.position().y(),
                note.width(),
                2 * PADDING + LINE * lines(note).size());
    }

    static boolean isOnHandle(Note note, Point point) {
        return point.x > bounds(note).getMaxX() - PADDING;
    }

    private static List<String> lines(Note note) {
        return Text.wrap(note.text().isBlank() ? "Empty note" : note.text(), font(), note.width() - 2 * PADDING);
    }

    private static Font font() {
        return Text.font(Font.PLAIN, 12);
    }

    @Override
    void draw(Graphics2D graphics) {
        Rectangle bounds = bounds(note);
        graphics.setColor(Ink.NOTE.color());
        graphics.fillRoundRect(bounds.x, bounds.y, bounds.width, bounds.height, 8, 8);
        graphics.setFont(font());
        graphics.setColor((note.text().isBlank() ? Ink.MUTED : Ink.TEXT).color());
        int baseline = bounds.y + PADDING + 13;
        for (String line : lines(note)) {
            graphics.drawString(line, bounds.x + PADDING, baseline);
            baseline += LINE;
        }
        if (selected.getAsBoolean()) {
            graphics.setColor(Ink.BLUE.color());
            graphics.setStroke(new BasicStroke(2));
            graphics.drawRoundRect(bounds.x, bounds.y, bounds.width, bounds.height, 8, 8);
            graphics.fillRoundRect(bounds.x + bounds.width - 7, (int) bounds.getCenterY() - 9, 3, 18, 3, 3);
        }
    }
}
