package org.slush.editor.look;

import com.formdev.flatlaf.FlatDarkLaf;
import com.formdev.flatlaf.FlatLaf;
import com.formdev.flatlaf.FlatLightLaf;
import com.formdev.flatlaf.fonts.inter.FlatInterFont;
import com.formdev.flatlaf.util.SystemInfo;
import java.util.Map;
import javax.swing.ToolTipManager;
import javax.swing.UIManager;

/** The editor's two looks. */
public enum Theme {
    LIGHT("#f7f8fa", "#1f2430", "#2f6fde"),
    DARK("#26282e", "#dfe2e8", "#4c8dff");

    private static final int TOOL_TIP_MILLISECONDS = 30_000;

    private final String background;
    private final String foreground;
    private final String accent;

    Theme(String background, String foreground, String accent) {
        this.background = background;
        this.foreground = foreground;
        this.accent = accent;
    }

    /** Makes this the look of every open window, and of those to come. */
    public void install() {
        FlatInterFont.installLazy();
        FlatLaf.setPreferredFontFamily(FlatInterFont.FAMILY);
        FlatLaf look = this == DARK ? new FlatDarkLaf() : new FlatLightLaf();
        look.setExtraDefaults(Map.of(
                "@background",
                background,
                "@foreground",
                foreground,
                "@accentColor",
                accent,
                // Linux desktops ask for larger text than others do, and the panels are dense.
                "defaultFont",
                SystemInfo.isLinux ? "87%" : "100%",
                "Component.arc",
                "6",
                "Button.arc",
                "6",
                "TextComponent.arc",
                "6",
                "ScrollBar.thumbArc",
                "999",
                "ScrollBar.thumbInsets",
                "2,2,2,2",
                "SplitPaneDivider.gripDotCount",
                "0"));
        // Inside ImageJ, Swing would look for FlatLaf's classes outside the plugins folder.
        UIManager.put("ClassLoader", FlatLaf.class.getClassLoader());
        FlatLaf.setup(look);
        FlatLaf.updateUI();
        ToolTipManager.sharedInstance().setDismissDelay(TOOL_TIP_MILLISECONDS);
    }
}
