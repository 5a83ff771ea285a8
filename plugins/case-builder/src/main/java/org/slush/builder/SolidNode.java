package org.slush.builder;

import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.slush.builder.controls.Controls;
import org.slush.builder.draft.Keys;
import org.slush.workflow.api.Attrs;

/** A node for rigid bodies. */
public abstract class SolidNode extends MatterNode {
    @Parameter(
            label = "Initial spin",
            description = "In radians about each body's centre: a number in 2D, a vector in 3D.",
            required = false,
            persist = false,
            attrs = {
                @Attr(name = Attrs.DIMENSION, value = "1 / time"),
                @Attr(name = Attrs.CONTROL, value = Controls.ROTATION),
                @Attr(name = Attrs.SECTION, value = "Motion"),
                @Attr(name = Attrs.ADVANCED)
            })
    private String angularVelocity = "";

    @Parameter(
            label = "Fixed",
            description = "The bodies stay where they are.",
            required = false,
            persist = false,
            attrs = {
                @Attr(name = Attrs.DIMENSION, value = Attrs.NONE),
                @Attr(name = Attrs.SECTION, value = "Motion"),
                @Attr(name = Attrs.ADVANCED)
            })
    private boolean fixed = false;

    SolidNode() {
        super("solid");
    }

    @Override
    final String type() {
        return "solid";
    }

    @Override
    final Keys addState(Keys region) {
        return super.addState(region)
                .vector("angular_velocity", angularVelocity)
                .flag("fixed", fixed, false);
    }
}
