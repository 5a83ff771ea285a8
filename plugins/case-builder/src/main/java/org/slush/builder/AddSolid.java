package org.slush.builder;

import java.util.Optional;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.slush.builder.controls.Controls;
import org.slush.builder.draft.Draft;
import org.slush.builder.draft.Keys;
import org.slush.workflow.api.Attrs;
import org.slush.workflow.api.NodeContext;

/** Adds a rigid body of any shape. */
@Plugin(
        type = Command.class,
        headless = true,
        priority = 80,
        menuPath = "Plugins>Slush>Case>Add Solid",
        description = "Adds a rigid body, or only a solid material. It replaces what earlier nodes put there.",
        attrs = @Attr(name = Attrs.INSTANT))
public final class AddSolid extends SolidNode {
    @Parameter(
            label = "Shape",
            description = "The body's shape, or none to define only the material.",
            required = false,
            persist = false,
            attrs = {
                @Attr(name = Attrs.DIMENSION, value = "length"),
                @Attr(name = Attrs.CONTROL, value = Controls.REGION)
            })
    private String shape = "none";

    @Override
    RegionNode untouched() {
        return new AddSolid();
    }

    @Override
    Optional<Keys> fill(Keys region, Draft draft, NodeContext context) {
        return shaped(region, shape, "none").map(this::addState);
    }
}
