package org.slush.editor.canvas;

import com.formdev.flatlaf.ui.FlatUIUtils;
import com.formdev.flatlaf.util.UIScale;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.RenderingHints;
import java.util.List;
import org.slush.editor.look.Ink;
import org.slush.editor.look.Text;

/** Words painted over the canvas, at the same size whatever the zoom. */
final class Remarks {
    private static final List<String> FIRST_STEPS = List.of(
            "Drag a node here from the palette, or open one of the Examples.",
            "A workflow runs from left to right: build a case, solve it, analyse the results.",
            "Drag from a port to empty space to see what can come next.");

    private Remarks() {}

    static void paintWelcome(Graphics2D graphics, Dimension size) {
        smooth(graphics);
        float y = size.height / 2f - UIScale.scale(36);
        graphics.setColor(Ink.TEXT.color());
        center(graphics, "Start a workflow", Text.font(Font.BOLD, UIScale.scale(18f)), size, y);
        y += UIScale.scale(8);
        graphics.setColor(Ink.MUTED.color());
        for (String line : FIRST_STEPS) {
            y += UIScale.scale(22);
            center(graphics, line, Text.font(Font.PLAIN, UIScale.scale(13f)), size, y);
        }
    }

    /** A red bubble below a point, kept within the canvas. */
    static void paintRefusal(Graphics2D graphics, Dimension size, String reason, Point point) {
        smooth(graphics);
        Font font = Text.font(Font.PLAIN, UIScale.scale(12f));
        List<String> lines = Text.wrap(reason, font, UIScale.scale(280));
        int padding = UIScale.scale(9);
        int lineHeight = UIScale.scale(17);
        int width = 2 * padding
                + lines.stream()
                        .mapToInt(line -> (int) Text.width(line, font))
                        .max()
                        .orElse(0);
        int height = 2 * padding + lineHeight * lines.size();
        int x = Math.max(0, Math.min(point.x + padding, size.width - width));
        int below = point.y + 2 * padding;
        int y = below + height > size.height ? point.y - 2 * padding - height : below;
        graphics.setColor(Ink.RED.color());
        graphics.fillRoundRect(x, y, width, height, padding, padding);
        graphics.setColor(Ink.PAPER.color());
        graphics.setFont(font);
        for (int i = 0; i < lines.size(); i++) {
            graphics.drawString(lines.get(i), x + padding, y + padding + lineHeight * (i + 0.75f));
        }
    }

    private static void center(Graphics2D graphics, String text, Font font, Dimension size, float baseline) {
        graphics.setFont(font);
        graphics.drawString(text, (size.width - Text.width(text, font)) / 2, baseline);
    }

    private static void smooth(Graphics2D graphics) {
        FlatUIUtils.setRenderingHints(graphics);
        graphics.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    }
}
