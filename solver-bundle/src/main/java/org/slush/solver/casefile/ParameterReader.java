package org.slush.solver.casefile;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.slush.files.Suggestions;
import org.slush.files.YamlMap;
import org.slush.files.YamlScalar;
import org.slush.solver.expression.Expressions;

/** Works out a case's parameters, which may use each other in any order. */
final class ParameterReader {
    private static final int LONGEST_CHAIN = 200;

    private final Reading reading;
    private final Map<String, Value> definitions = new LinkedHashMap<>();
    private final Set<String> pending = new LinkedHashSet<>();

    ParameterReader(Reading reading) {
        this.reading = reading;
    }

    void read(Section parameters, Map<String, String> overrides) {
        for (YamlMap.Entry entry : parameters.entries()) {
            String name = entry.key();
            String subject = "parameter " + Suggestions.quote(name);
            if (Expressions.RESERVED.contains(name)) {
                reading.fault(entry.line(), subject + " has a name that formulas use already. Rename it.");
            } else if (!Expressions.isName(name)) {
                reading.fault(
                        entry.line(),
                        subject + " needs a name of letters, digits and _ that starts with a letter."
                                + (name.matches("\\d.*") ? " Write decimals with a point." : ""));
            } else {
                definitions.put(name, new Value(reading, entry.value(), subject));
            }
        }
        overrides.forEach((name, text) -> {
            if (definitions.containsKey(name)) {
                definitions.put(
                        name, new Value(reading, YamlScalar.of(text), "the value set for " + Suggestions.quote(name)));
            } else {
                reading.fault(
                        parameters.line(),
                        "the case has no parameter " + Suggestions.quote(name) + " to set."
                                + Suggestions.remedy(name, definitions.keySet()));
            }
        });
        // Known but not yet worked out: this keeps their order, and offers them all as suggestions.
        definitions.keySet().forEach(name -> reading.parameters().put(name, Double.NaN));
        List.copyOf(definitions.keySet()).forEach(this::resolve);
    }

    private void resolve(String name) {
        Value definition = definitions.get(name);
        if (definition == null) {
            return;
        }
        if (pending.contains(name)) {
            definition.fault("depends on itself: "
                    + pending.stream().dropWhile(step -> !step.equals(name)).collect(Collectors.joining(" -> "))
                    + " -> " + name + ".");
        } else if (pending.size() >= LONGEST_CHAIN) {
            definition.fault("ends a chain of more than " + LONGEST_CHAIN + " parameters that use later ones.");
        } else {
            pending.add(name);
            if (definition.node() instanceof YamlScalar scalar) {
                Expressions.names(scalar.text()).forEach(this::resolve);
            }
            pending.remove(name);
            reading.parameters().put(name, definition.number(Range.ANY));
        }
        definitions.remove(name);
    }
}
