package org.slush.workflow.graph;

import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.slush.files.Numbers;

/** A named number or text that settings refer to, and that the command line and sweeps override. */
public record Parameter(String name, String value, String description) {
    /** The form of a parameter's name. */
    public static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\p{N}_]*");

    public OptionalDouble number() {
        return Numbers.parse(value.strip());
    }

    public Parameter withValue(String newValue) {
        return new Parameter(name, newValue, description);
    }
}
