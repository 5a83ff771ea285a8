package org.slush.solver.casefile;

import java.util.List;
import java.util.function.Supplier;
import org.slush.files.BadInputException;
import org.slush.files.YamlMap;
import org.slush.files.YamlNode;
import org.slush.files.YamlScalar;
import org.slush.solver.model.Bounds;
import org.slush.solver.model.Shape;
import org.slush.solver.model.Vector3;
import org.slush.solver.shape.ImageFile;
import org.slush.solver.shape.Labels;
import org.slush.solver.shape.Segmentation;
import org.slush.solver.shape.Space;
import org.slush.solver.shape.SphereTable;
import org.slush.solver.shape.StlFile;
import org.slush.solver.shape.Surface;

/** Reads the shapes that come from files. */
record FileShapes(Reading reading, Space space) {
    /** A file this many times the domain's size is probably in other units. */
    private static final double SUSPICIOUS_SIZE = 50;

    Supplier<Shape> recipe(String kind, Value value) {
        // The name alone may stand for {file: name}.
        YamlNode node = value.node() instanceof YamlScalar name
                ? new YamlMap(List.of(new YamlMap.Entry("file", name, name.line())), name.line())
                : value.node();
        Section section = new Value(reading, node, value.subject()).section(value.subject());
        if (kind.equals("image")) {
            return image(section.allow("file", "pixel_size", "origin", "threshold", "invert", "bodies"));
        }
        String file = section.allow("file", "scale").require("file").text();
        double scale = section.number("scale", Range.POSITIVE, 1);
        if (kind.equals("spheres")) {
            return () -> checked(SphereTable.read(reading.file(file), scale, space), section, "scale");
        }
        return () -> {
            Surface surface = StlFile.read(reading.file(file), scale, space, reading::warn);
            reading.addGeometry(surface.bytes());
            return checked(surface, section, "scale");
        };
    }

    private Supplier<Shape> image(Section section) {
        if (space.dimension() == 1) {
            section.fault("file", "needs 2 or 3 dimensions.");
        }
        String file = section.require("file").text();
        Vector3 pixelSize = section.require("pixel_size").vectorOrNumber(Range.POSITIVE, 1);
        Vector3 origin =
                section.get("origin").map(value -> value.vector(Range.ANY)).orElse(Vector3.ZERO);
        Segmentation segmentation = new Segmentation(
                section.get("threshold").stream()
                        .mapToDouble(value -> value.number(Range.ANY))
                        .findFirst(),
                section.flag("invert", false),
                section.get("bodies")
                        .flatMap(value -> value.choice(Segmentation.Bodies.class))
                        .orElse(Segmentation.Bodies.AUTO));
        return () -> {
            ImageFile image = ImageFile.read(reading.file(file));
            long slices = image.pixels().dimension(2);
            if (slices > 1 && space.dimension() < 3) {
                throw new BadInputException(
                        image.file(),
                        0,
                        "this is a stack of " + slices + " slices, and the case is 2D. Save one slice.");
            }
            Labels labels = segmentation.apply(image, origin, pixelSize);
            reading.addGeometry(labels.bytes());
            return checked(labels, section, "pixel_size");
        };
    }

    private Shape checked(Shape shape, Section section, String key) {
        Bounds bounds = shape.bounds();
        double room = space.room().max().minus(space.room().min()).length();
        if (Math.min(bounds.length(0), bounds.length(1)) > SUSPICIOUS_SIZE * room) {
            section.warn(
                    key,
                    "reaches from " + bounds.describe(space.dimension()) + ", far beyond the domain. If the file is in"
                            + " other units, set \"" + key + "\": 0.001 turns millimetres into metres.");
        }
        return shape;
    }
}
