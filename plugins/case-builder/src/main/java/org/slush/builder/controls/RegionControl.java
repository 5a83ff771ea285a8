package org.slush.builder.controls;

import java.util.List;
import javax.swing.JComponent;
import org.scijava.plugin.Plugin;
import org.slush.workflow.api.SettingContext;
import org.slush.workflow.api.SettingControl;

/** The shape control for nodes that can also define a material without placing it. */
@Plugin(type = SettingControl.class, name = Controls.REGION)
public final class RegionControl implements SettingControl {
    @Override
    public JComponent create(SettingContext context) {
        return ShapeControl.create(context, List.of(ShapeKind.ALL, ShapeKind.NONE));
    }
}
