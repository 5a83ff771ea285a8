package org.slush.editor.canvas;

import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.Rectangle;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.slush.editor.document.Item;
import org.slush.editor.look.Ink;

/** Selects what a rectangle touches, besides what is {@code kept}. */
record BandDrag(Diagram diagram, Point start, Set<Item> kept) implements Drag {
    @Override
    public void moveTo(Point point) {
        Rectangle band = band(point);
        Figure figure = new Figure(diagram) {
            @Override
            void draw(Graphics2D graphics) {
                graphics.setColor(Ink.BLUE.faded(0.1));
                graphics.fill(band);
                graphics.setColor(Ink.BLUE.color());
                graphics.draw(band);
            }
        };
        figure.setPreferredBounds(new Rectangle(band.x - 2, band.y - 2, band.width + 4, band.height + 4));
        diagram.overlay(List.of(figure));
    }

    @Override
    public void dropAt(Point point) {
        Set<Item> items = new HashSet<>(kept);
        items.addAll(diagram.itemsIn(band(point)));
        diagram.document().select(items);
    }

    private Rectangle band(Point point) {
        Rectangle band = new Rectangle(start);
        band.add(point);
        return band;
    }
}
