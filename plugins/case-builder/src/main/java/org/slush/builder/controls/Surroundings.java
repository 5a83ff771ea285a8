package org.slush.builder.controls;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.slush.files.BadInputException;
import org.slush.files.Numbers;
import org.slush.files.Yaml;
import org.slush.files.YamlList;
import org.slush.files.YamlMap;
import org.slush.files.YamlNode;
import org.slush.files.YamlScalar;
import org.slush.solver.casefile.CaseFile;
import org.slush.solver.model.Bounds;
import org.slush.solver.model.Case;
import org.slush.solver.model.Vector3;
import org.slush.workflow.api.Kinds;
import org.slush.workflow.api.SettingContext;

/** What a control knows of the case that its node works on. Until a case is wired in, it assumes the unit square. */
record Surroundings(int dimension, Bounds domain, double spacing, List<String> materials, Path folder) {
    static final List<String> AXES = List.of("x", "y", "z");

    static Surroundings of(SettingContext context) {
        Optional<Case> known = context.input(Kinds.CASE).flatMap(text -> outline(text, context.baseFolder()));
        if (known.isPresent()) {
            Case model = known.get();
            return new Surroundings(
                    model.dimension(),
                    model.domain().bounds(),
                    model.spacing(),
                    model.materialNames(),
                    context.baseFolder());
        }
        int dimension = context.setting("dimension")
                .filter(text -> text.matches("[123]"))
                .map(Integer::valueOf)
                .orElse(2);
        return new Surroundings(
                dimension, new Bounds(Vector3.ZERO, new Vector3(1, 1, 1)), 0.02, List.of(), context.baseFolder());
    }

    List<String> axes() {
        return AXES.subList(0, dimension);
    }

    /** A point at this share of the domain along each axis, rounded for typing over. */
    YamlNode point(double... shares) {
        return vector(axis -> domain.min().get(axis) + shares[Math.min(axis, shares.length - 1)] * domain.length(axis));
    }

    /** This share of the domain's shortest side. */
    double length(double share) {
        return share
                * IntStream.range(0, dimension)
                        .mapToDouble(domain::length)
                        .min()
                        .orElse(1);
    }

    YamlNode vector(IntToDoubleFunction entry) {
        return YamlList.of(IntStream.range(0, dimension)
                .mapToObj(axis -> number(entry.applyAsDouble(axis)))
                .toList());
    }

    static YamlNode number(double value) {
        return YamlScalar.of(Numbers.brief(value));
    }

    /** Reads the case without its regions and openings, whose shapes could take long. */
    private static Optional<Case> outline(String text, Path folder) {
        try {
            return Yaml.parse(text, "") instanceof YamlMap document
                    ? Optional.of(CaseFile.draft(document.without("regions").without("openings"), "", folder, Map.of())
                            .model())
                    : Optional.empty();
        } catch (BadInputException e) {
            // The node that gave this case shows the fault.
            return Optional.empty();
        }
    }
}
