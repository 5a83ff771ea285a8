package org.slush.workflow.check;

import static org.slush.files.Suggestions.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.slush.files.BadInputException;
import org.slush.files.Numbers;
import org.slush.files.Problems;
import org.slush.files.Suggestions;
import org.slush.workflow.graph.DecimalCommas;
import org.slush.workflow.graph.Node;
import org.slush.workflow.graph.Parameter;
import org.slush.workflow.graph.Workflow;
import org.slush.workflow.registry.NodeRegistry;

/** Values from outside a workflow, by the name of a parameter or as {@code node.setting}. */
public final class Overrides {
    private Overrides() {}

    /** All that can be overridden. */
    public static List<String> names(Workflow workflow, NodeRegistry registry) {
        List<String> names = new ArrayList<>(parameterNames(workflow));
        for (Node node : workflow.nodes()) {
            registry.find(node.type())
                    .ifPresent(type -> type.inputNames().forEach(name -> names.add(node.id() + "." + name)));
        }
        return names;
    }

    /** Says that a name is not among {@link #names}, and what may have been meant. */
    public static String unknown(String name, Workflow workflow, NodeRegistry registry) {
        if (name.contains(".")) {
            return "the workflow has no setting " + quote(name) + "."
                    + Suggestions.didYouMean(name, names(workflow, registry));
        }
        return "the workflow has no parameter " + quote(name) + "."
                + (workflow.parameters().isEmpty()
                        ? " Any setting can be named as NODE.SETTING."
                        : Suggestions.remedy(name, parameterNames(workflow)));
    }

    /** Applies the values, or throws a {@link BadInputException} with all that do not fit. */
    public static Workflow apply(Workflow workflow, Map<String, String> values, NodeRegistry registry) {
        Problems problems = new Problems("");
        List<String> names = values.isEmpty() ? List.of() : names(workflow, registry);
        List<Parameter> parameters = new ArrayList<>(workflow.parameters());
        Workflow changed = workflow;
        for (Map.Entry<String, String> entry : values.entrySet()) {
            String name = entry.getKey();
            String value = entry.getValue();
            int dot = name.indexOf('.');
            if (!names.contains(name)) {
                problems.add(0, unknown(name, workflow, registry));
            } else if (dot > 0) {
                Node node = changed.node(name.substring(0, dot)).orElseThrow();
                changed = changed.with(node.withSetting(name.substring(dot + 1), value));
            } else {
                Parameter old = workflow.parameter(name).orElseThrow();
                boolean numeric = old.number().isPresent();
                if (numeric && !Double.isFinite(Numbers.parse(value.strip()).orElse(Double.NaN))) {
                    problems.add(
                            0,
                            "parameter " + quote(name) + " needs a number, but is given " + quote(value) + "."
                                    + DecimalCommas.hint(value));
                }
                parameters.set(workflow.parameters().indexOf(old), old.withValue(numeric ? value.strip() : value));
            }
        }
        problems.throwIfAny();
        return changed.withParameters(parameters);
    }

    private static List<String> parameterNames(Workflow workflow) {
        return workflow.parameters().stream().map(Parameter::name).toList();
    }
}
