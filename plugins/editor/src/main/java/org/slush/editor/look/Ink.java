package org.slush.editor.look;

import com.formdev.flatlaf.FlatLaf;
import java.awt.Color;
import java.util.Locale;

/** The editor's colours by role. Each is looked up when painting, so it follows the theme. */
public enum Ink {
    PAPER(0xeef0f4, 0x1b1c21),
    GRID(0xcdd2dc, 0x34373f),
    CARD(0xffffff, 0x30333b),
    OUTLINE(0xcfd4dd, 0x474b56),
    TEXT(0x1f2430, 0xdfe2e8),
    MUTED(0x626b7c, 0x9ba3b2),
    NOTE(0xfff5c7, 0x474127),
    RED(0xcf2e35, 0xff7b7b),
    AMBER(0xa86500, 0xf0b446),
    GREEN(0x1c8548, 0x5bcb87),
    TEAL(0x0b8a94, 0x45c8d1),
    BLUE(0x2f6fde, 0x6aa2ff),
    VIOLET(0x8250df, 0xb592ff),
    PINK(0xc93d8d, 0xf584c3),
    ORANGE(0xdb6b12, 0xffa057);

    private final int light;
    private final int dark;

    Ink(int light, int dark) {
        this.light = light;
        this.dark = dark;
    }

    /** The colour of ports and wires of a kind. A third party's kind gets one too, the same every time. */
    public static Ink ofKind(String kind) {
        return switch (kind) {
            case "case" -> BLUE;
            case "results" -> ORANGE;
            case "field" -> VIOLET;
            case "table" -> GREEN;
            case "picture" -> PINK;
            case "report" -> TEAL;
            default -> kind.hashCode() % 2 == 0 ? AMBER : MUTED;
        };
    }

    /** The colour of a group of nodes in the palette and on their cards. */
    public static Ink ofGroup(String group) {
        return switch (group.toLowerCase(Locale.ROOT)) {
            case "case" -> BLUE;
            case "solve" -> ORANGE;
            case "analyse" -> VIOLET;
            default -> TEAL;
        };
    }

    public Color color() {
        return new Color(FlatLaf.isLafDark() ? dark : light);
    }

    /** This colour, letting the background through; an opacity of 1 lets nothing through. */
    public Color faded(double opacity) {
        Color solid = color();
        return new Color(solid.getRed(), solid.getGreen(), solid.getBlue(), (int) (255 * opacity));
    }
}
