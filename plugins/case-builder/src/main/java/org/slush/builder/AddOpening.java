package org.slush.builder;

import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.slush.builder.controls.Controls;
import org.slush.builder.draft.Draft;
import org.slush.builder.draft.Keys;
import org.slush.workflow.api.Attrs;
import org.slush.workflow.api.NodeContext;

/** Adds an inlet or an outlet. */
@Plugin(
        type = Command.class,
        headless = true,
        priority = 50,
        menuPath = "Plugins>Slush>Case>Add Opening",
        description = "Opens a side of the domain, or a patch of it, with a given inflow or pressure.",
        attrs = @Attr(name = Attrs.INSTANT))
public final class AddOpening extends CaseStep {
    @Parameter(
            label = "Side",
            description = "The face of the domain: x- is that at the least x.",
            required = false,
            choices = {"x-", "x+", "y-", "y+", "z-", "z+"},
            persist = false,
            attrs = @Attr(name = Attrs.DIMENSION, value = Attrs.NONE))
    private String side = "x-";

    @Parameter(
            label = "Name",
            description = "What the opening is called in messages.",
            required = false,
            persist = false,
            attrs = @Attr(name = Attrs.DIMENSION, value = Attrs.NONE))
    private String name = "";

    @Parameter(
            label = "Fluid",
            description = "The fluid that enters.",
            persist = false,
            attrs = {
                @Attr(name = Attrs.DIMENSION, value = Attrs.NONE),
                @Attr(name = Attrs.CONTROL, value = Controls.MATERIAL)
            })
    private String material = "fluid";

    @Parameter(
            label = "Inflow",
            description = "The speed into the domain, negative for outflow; it may depend on x, y, z and t. Give this "
                    + "or the pressure.",
            required = false,
            persist = false,
            attrs = @Attr(name = Attrs.DIMENSION, value = "length / time"))
    private String inflow = "";

    @Parameter(
            label = "Pressure",
            description = "The pressure at the opening; it may depend on x, y, z and t. With no inflow either, it is 0:"
                    + " a free outlet.",
            required = false,
            persist = false,
            attrs = @Attr(name = Attrs.DIMENSION, value = "pressure"))
    private String pressure = "";

    @Parameter(
            label = "Patch",
            description = "Picks among the domain's cells on that side; all takes the whole side.",
            required = false,
            persist = false,
            attrs = {
                @Attr(name = Attrs.DIMENSION, value = "length"),
                @Attr(name = Attrs.CONTROL, value = Controls.SHAPE)
            })
    private String shape = "all";

    @Parameter(
            label = "Temperature",
            description = "The temperature of what enters.",
            required = false,
            persist = false,
            attrs = {@Attr(name = Attrs.DIMENSION, value = "temperature"), @Attr(name = Attrs.ADVANCED)})
    private String temperature = "";

    @Parameter(
            label = "Concentration",
            description = "The concentration of what enters.",
            required = false,
            persist = false,
            attrs = {@Attr(name = Attrs.DIMENSION, value = "concentration"), @Attr(name = Attrs.ADVANCED)})
    private String concentration = "";

    @Override
    String apply(String text, NodeContext context) {
        Draft draft = Draft.of(text, context);
        draft.append(
                "openings",
                draft.keys("inflow")
                        .text("name", name)
                        .text("side", side)
                        .text("material", material)
                        .shape("shape", shape)
                        .value("inflow", inflow)
                        .value("pressure", Keys.isBlank(inflow) && Keys.isBlank(pressure) ? "0" : pressure)
                        .value("temperature", temperature)
                        .value("concentration", concentration));
        return draft.finish();
    }
}
