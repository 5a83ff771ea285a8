package org.slush.workflow.api;

import javax.swing.JComponent;
import org.scijava.plugin.SciJavaPlugin;

/**
 * Edits the text of settings whose {@link Attrs#CONTROL} is this plugin's name:
 * {@code @Plugin(type = SettingControl.class, name = "shape")}.
 */
public interface SettingControl extends SciJavaPlugin {
    /** Called on the event thread. The text may hold {@code $name} references to parameters, which must be kept. */
    JComponent create(SettingContext context);
}
