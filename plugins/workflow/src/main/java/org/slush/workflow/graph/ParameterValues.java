package org.slush.workflow.graph;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.slush.files.BadInputException;
import org.slush.files.Suggestions;

/** Carries a workflow's parameters into its settings. */
public final class ParameterValues {
    private static final Pattern REFERENCE =
            Pattern.compile("\\$(?:\\$|\\{([^{}]*)}|(" + Parameter.NAME.pattern() + "))");
    private static final Pattern POWER = Pattern.compile("\\s*\\^");

    private final Map<String, Parameter> byName = new LinkedHashMap<>();

    public ParameterValues(List<Parameter> parameters) {
        parameters.forEach(parameter -> byName.put(parameter.name(), parameter));
    }

    /**
     * Replaces {@code $name}, {@code ${name}} and {@code $$}. Values are not searched for further references.
     *
     * @throws BadInputException if a name is unknown
     */
    public String substitute(String text) {
        return REFERENCE.matcher(text).replaceAll(reference -> {
            String name = reference.group(1) != null ? reference.group(1).strip() : reference.group(2);
            return Matcher.quoteReplacement(name == null ? "$" : valueAt(name, text, reference.end()));
        });
    }

    /** The numeric parameters whose names stand as words in these texts. */
    public Map<String, Double> mentionedIn(Collection<String> texts) {
        Map<String, Double> mentioned = new TreeMap<>();
        texts.stream().flatMap(text -> Parameter.NAME.matcher(text).results()).forEach(word -> {
            Parameter parameter = byName.get(word.group());
            if (parameter != null) {
                parameter.number().ifPresent(number -> mentioned.put(parameter.name(), number));
            }
        });
        return mentioned;
    }

    private String valueAt(String name, String text, int end) {
        Parameter parameter = byName.get(name);
        if (parameter == null) {
            throw new BadInputException("the workflow has no parameter " + Suggestions.quote(name) + "."
                    + Suggestions.didYouMean(name, byName.keySet()) + " For a dollar sign, write $$.");
        }
        // "$g^2" must square all of a negative value, sign included.
        boolean negativeBase = parameter.number().orElse(0) < 0
                && POWER.matcher(text).region(end, text.length()).lookingAt();
        return negativeBase ? "(" + parameter.value() + ")" : parameter.value();
    }
}
