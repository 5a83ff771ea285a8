package org.slush.solver.casefile;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.slush.solver.casefile.Value.Varies;
import org.slush.solver.model.Domain;
import org.slush.solver.model.Kind;
import org.slush.solver.model.Opening;
import org.slush.solver.model.Side;

/** Reads a case's inlets and outlets. */
record OpeningReader(Reading reading, Materials materials, ShapeReader shapes, Domain domain) {
    List<Opening> read(List<Section> sections) {
        List<Opening> openings = new ArrayList<>();
        Set<String> names = new HashSet<>();
        for (Section section : sections) {
            section.allow("name", "side", "material", "shape", "temperature", "concentration", "inflow", "pressure");
            String name = section.get("name").map(Value::name).orElse("opening_" + (openings.size() + 1));
            if (!names.add(name)) {
                section.fault("name", "has the name of an earlier one. Rename it.");
            }
            String prescribed = section.either("inflow", "pressure");
            openings.add(new Opening(
                    name,
                    side(section),
                    fluid(section),
                    shapes.of(section),
                    prescribed.equals("inflow") ? Opening.Type.VELOCITY : Opening.Type.PRESSURE,
                    section.require(prescribed).formula(Varies.IN_BOTH),
                    section.formula("temperature", Varies.IN_BOTH),
                    section.formula("concentration", Varies.IN_BOTH)));
        }
        return openings;
    }

    private Side side(Section section) {
        Optional<Side> side = section.require("side").choice(shapes.sides(), Side::key);
        if (side.isPresent() && domain.periodic(side.get().axis())) {
            section.fault(
                    "side",
                    "is on the periodic side " + side.get().key()
                            + ". Move it, or take that axis out of \"periodic\".");
        }
        return side.orElse(Side.X_MIN);
    }

    private int fluid(Section section) {
        Value name = section.require("material");
        OptionalInt index = materials.find(name);
        if (index.isPresent() && materials.get(index.getAsInt()).kind() != Kind.FLUID) {
            name.fault("must be a fluid, but " + name.node().describe() + " is a "
                    + Materials.type(materials.get(index.getAsInt())) + ".");
        }
        return index.orElse(0);
    }
}
