package org.slush.editor.look;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Image;
import java.awt.RenderingHints;
import java.awt.geom.Ellipse2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.stream.Stream;

/** The window's icon: three grains in a liquid. */
public final class Logo {
    private Logo() {}

    public static List<Image> images() {
        return Stream.of(16, 32, 64, 128).map(Logo::image).toList();
    }

    private static Image image(int size) {
        BufferedImage image = new BufferedImage(size, size, BufferedImage.TYPE_INT_ARGB);
        Graphics2D graphics = image.createGraphics();
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.scale(size / 16.0, size / 16.0);
        graphics.setColor(Ink.BLUE.color());
        graphics.fillRoundRect(0, 0, 16, 16, 6, 6);
        graphics.setColor(Color.WHITE);
        graphics.fill(new Ellipse2D.Double(2.5, 7, 6.5, 6.5));
        graphics.fill(new Ellipse2D.Double(7, 2.5, 5, 5));
        graphics.fill(new Ellipse2D.Double(10, 9, 3.5, 3.5));
        graphics.dispose();
        return image;
    }
}
