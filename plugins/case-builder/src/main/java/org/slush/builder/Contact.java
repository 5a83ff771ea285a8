package org.slush.builder;

import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.slush.builder.draft.Draft;
import org.slush.builder.draft.Keys;
import org.slush.workflow.api.Attrs;
import org.slush.workflow.api.NodeContext;

/** Sets the constants of contact between solids. */
@Plugin(
        type = Command.class,
        headless = true,
        priority = 30,
        menuPath = "Plugins>Slush>Case>Contact",
        description = "Sets the spring and dashpot between bodies and walls. Without this node both are automatic.",
        attrs = @Attr(name = Attrs.INSTANT))
public final class Contact extends CaseStep {
    @Parameter(
            label = "Stiffness",
            description = "The spring between two touching particles, or auto for the stiffest that the time step "
                    + "allows.",
            required = false,
            persist = false,
            attrs = @Attr(name = Attrs.DIMENSION, value = "force / length"))
    private String stiffness = "auto";

    @Parameter(
            label = "Damping",
            description = "The dashpot between two touching particles, or auto.",
            required = false,
            persist = false,
            attrs = @Attr(name = Attrs.DIMENSION, value = "force time / length"))
    private String damping = "auto";

    @Override
    String apply(String text, NodeContext context) {
        Draft draft = Draft.of(text, context);
        Keys constants = draft.keys("stiffness")
                .value("stiffness", Keys.isBlank(stiffness) ? "auto" : stiffness)
                .value("damping", damping);
        draft.set(draft.keys("stiffness").nested("contact", constants));
        return draft.finish();
    }
}
