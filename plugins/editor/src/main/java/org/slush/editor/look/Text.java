package org.slush.editor.look;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.font.FontRenderContext;
import java.awt.font.LineBreakMeasurer;
import java.awt.font.TextAttribute;
import java.text.AttributedString;
import java.util.ArrayList;
import java.util.List;
import javax.swing.UIManager;

/** Fits text to a width, and keeps users' text from being read as Swing's HTML. */
public final class Text {
    /** Fractional widths, so that text takes the same share of a card at every zoom. */
    private static final FontRenderContext MEASURE = new FontRenderContext(null, true, true);

    private static final int LINE_WIDTH = 440;

    private Text() {}

    /** The theme's font at a size in canvas units. */
    public static Font font(int style, float size) {
        return UIManager.getFont("Label.font").deriveFont(style, size);
    }

    public static float width(String text, Font font) {
        return (float) font.getStringBounds(text, MEASURE).getWidth();
    }

    /** Draws the first line of a text, cut short with an ellipsis where it is wider than the room. */
    public static void drawCut(Graphics2D graphics, String text, float x, float baseline, int room) {
        String line = text.lines().findFirst().orElse("");
        if (width(line, graphics.getFont()) > room) {
            int end = Math.min(line.length(), room);
            while (end > 0 && width(line.substring(0, end) + "…", graphics.getFont()) > room) {
                end = line.offsetByCodePoints(end, -1);
            }
            line = line.substring(0, end).stripTrailing() + "…";
        }
        graphics.drawString(line, x, baseline);
    }

    /** Breaks a text into lines that are no wider than the room. */
    public static List<String> wrap(String text, Font font, int room) {
        List<String> lines = new ArrayList<>();
        for (String paragraph : text.lines().toList()) {
            if (paragraph.isEmpty()) {
                lines.add("");
                continue;
            }
            AttributedString styled = new AttributedString(paragraph);
            styled.addAttribute(TextAttribute.FONT, font);
            LineBreakMeasurer breaks = new LineBreakMeasurer(styled.getIterator(), MEASURE);
            while (breaks.getPosition() < paragraph.length()) {
                int end = breaks.nextOffset(Math.max(room, 1));
                lines.add(paragraph.substring(breaks.getPosition(), end));
                breaks.setPosition(end);
            }
        }
        return lines;
    }

    /** Messages are written to follow a file name and a colon; standing alone, they start with a capital. */
    public static String sentence(String message) {
        boolean startsWithWord = message.matches("(?s)[a-z]+ .*");
        return startsWithWord ? Character.toUpperCase(message.charAt(0)) + message.substring(1) : message;
    }

    /** Markup that makes a label or a tool tip show exactly this text, in lines of a readable length. */
    public static String html(String text) {
        List<String> lines = wrap(text, UIManager.getFont("ToolTip.font"), UIScale.scale(LINE_WIDTH));
        return "<html>"
                + String.join("\n", lines)
                        .replace("&", "&amp;")
                        .replace("<", "&lt;")
                        .replace("\n", "<br>");
    }
}
