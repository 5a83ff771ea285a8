package org.slush.builder.controls;

import java.util.List;
import javax.swing.JComponent;
import org.scijava.plugin.Plugin;
import org.slush.builder.draft.SettingText;
import org.slush.workflow.api.SettingContext;
import org.slush.workflow.api.SettingControl;

/** A field for each axis. */
@Plugin(type = SettingControl.class, name = Controls.VECTOR)
public final class VectorControl implements SettingControl {
    @Override
    public JComponent create(SettingContext context) {
        return create(context, Surroundings.of(context).axes());
    }

    static JComponent create(SettingContext context, List<String> labels) {
        Relay changed = new Relay();
        Entries entries = new Entries("", labels, SettingText.entries(context.text()), changed);
        changed.to(() -> {
            List<String> values = entries.values("0");
            context.onChange(values.size() < 2 ? String.join("", values) : SettingText.vector(values));
        });
        return entries.component();
    }
}
