package org.slush.builder.controls;

import javax.swing.JComponent;
import org.scijava.plugin.Plugin;
import org.slush.builder.draft.SettingText;
import org.slush.workflow.api.SettingContext;
import org.slush.workflow.api.SettingControl;

/** A check box for each axis. */
@Plugin(type = SettingControl.class, name = Controls.AXES)
public final class AxesControl implements SettingControl {
    @Override
    public JComponent create(SettingContext context) {
        Relay changed = new Relay();
        Ticks axes = new Ticks(Surroundings.of(context).axes(), SettingText.entries(context.text()), changed);
        changed.to(() -> context.onChange(axes.ticked().isEmpty() ? "" : SettingText.vector(axes.ticked())));
        return axes.component();
    }
}
