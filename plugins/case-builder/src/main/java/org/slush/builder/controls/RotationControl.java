package org.slush.builder.controls;

import java.util.List;
import javax.swing.JComponent;
import org.scijava.plugin.Plugin;
import org.slush.builder.draft.SettingText;
import org.slush.workflow.api.SettingContext;
import org.slush.workflow.api.SettingControl;

/** One field in 2D, and one for each axis in 3D. */
@Plugin(type = SettingControl.class, name = Controls.ROTATION)
public final class RotationControl implements SettingControl {
    @Override
    public JComponent create(SettingContext context) {
        boolean spatial = Surroundings.of(context).dimension() == 3
                && SettingText.entries(context.text()).size() != 1;
        return VectorControl.create(context, spatial ? Surroundings.AXES : List.of(""));
    }
}
