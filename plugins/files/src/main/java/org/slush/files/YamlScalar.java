package org.slush.files;

import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/**
 * A single value.
 *
 * @param quoted whether it was, or is to be, written in quotes; the writer adds them anyway where YAML needs them
 */
public record YamlScalar(String text, boolean quoted, int line) implements YamlNode {
    private static final Set<String> NULLS = Set.of("", "~", "null", "Null", "NULL");

    /** Text, quoted only if it would otherwise read as no value. */
    public static YamlScalar of(String text) {
        return new YamlScalar(text, NULLS.contains(text), 0);
    }

    public static YamlScalar of(double number) {
        return of(Numbers.exact(number));
    }

    public static YamlScalar of(boolean flag) {
        return of(Boolean.toString(flag));
    }

    /** Whether the key was given no value. */
    public boolean isNull() {
        return !quoted && NULLS.contains(text);
    }

    /** Reads true or false, also as yes, no, on and off, in any letter case. */
    public Optional<Boolean> asBoolean() {
        return switch (text.strip().toLowerCase(Locale.ROOT)) {
            case "true", "yes", "on" -> Optional.of(true);
            case "false", "no", "off" -> Optional.of(false);
            default -> Optional.empty();
        };
    }

    @Override
    public String describe() {
        return isNull() ? "empty" : Suggestions.quote(text);
    }
}
