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

/** Adds a wall. */
@Plugin(
        type = Command.class,
        headless = true,
        priority = 100,
        menuPath = "Plugins>Slush>Case>Add Wall",
        description = "Adds a wall around the domain or inside it, which may move, slip or be heated.",
        attrs = @Attr(name = Attrs.INSTANT))
public final class AddWall extends RegionNode {
    private static final String ALL_AROUND = "{enclosure: all}";

    @Parameter(
            label = "Shape",
            description = "An enclosure lies around the domain; other shapes lie in it. With none, only the material is"
                    + " defined.",
            required = false,
            persist = false,
            attrs = {
                @Attr(name = Attrs.DIMENSION, value = "length"),
                @Attr(name = Attrs.CONTROL, value = Controls.REGION)
            })
    private String shape = ALL_AROUND;

    @Parameter(
            label = "Slip",
            description = "Fluids slide along the material without friction.",
            required = false,
            persist = false,
            attrs = @Attr(name = Attrs.DIMENSION, value = Attrs.NONE))
    private boolean slip = false;

    @Parameter(
            label = "Displacement",
            description = "How far the wall has moved, as a formula of t and of its initial x, y and z.",
            required = false,
            persist = false,
            attrs = {
                @Attr(name = Attrs.DIMENSION, value = "length"),
                @Attr(name = Attrs.CONTROL, value = Controls.VECTOR),
                @Attr(name = Attrs.SECTION, value = "Motion"),
                @Attr(name = Attrs.ADVANCED)
            })
    private String displacement = "";

    @Parameter(
            label = "Surface velocity",
            description = "Drags the fluid while the wall stays, as a belt does; it may depend on x, y, z and t.",
            required = false,
            persist = false,
            attrs = {
                @Attr(name = Attrs.DIMENSION, value = "length / time"),
                @Attr(name = Attrs.CONTROL, value = Controls.VECTOR),
                @Attr(name = Attrs.SECTION, value = "Motion"),
                @Attr(name = Attrs.ADVANCED)
            })
    private String surfaceVelocity = "";

    @Parameter(
            label = "Heat flux",
            description = "The heat that enters the domain through the wall; it may depend on x, y, z and t.",
            required = false,
            persist = false,
            attrs = {
                @Attr(name = Attrs.DIMENSION, value = "power / length^2"),
                @Attr(name = Attrs.SECTION, value = "Heat"),
                @Attr(name = Attrs.ADVANCED)
            })
    private String heatFlux = "";

    public AddWall() {
        super("wall");
    }

    @Override
    String type() {
        return "wall";
    }

    @Override
    RegionNode untouched() {
        return new AddWall();
    }

    @Override
    Keys addProperties(Keys properties) {
        return properties.flag("slip", slip, false);
    }

    @Override
    Optional<Keys> fill(Keys region, Draft draft, NodeContext context) {
        return shaped(region, shape, ALL_AROUND)
                .map(keys -> keys.vector("displacement", displacement)
                        .vector("surface_velocity", surfaceVelocity)
                        .value("heat_flux", heatFlux));
    }
}
