package org.slush.workflow.registry;

import static org.slush.files.Suggestions.quote;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.slush.files.Numbers;
import org.slush.files.Suggestions;
import org.slush.files.YamlScalar;
import org.slush.workflow.api.Attrs;
import org.slush.workflow.api.NodeException;
import org.slush.workflow.graph.DecimalCommas;

/**
 * An input that the user types or chooses.
 *
 * @param name the field's name
 * @param type {@code String}, or the wrapper class of a primitive
 * @param defaultValue the field's initial value as text
 * @param required whether blank text is a fault
 * @param attrs by the names in {@link Attrs}
 */
public record Setting(
        String name,
        String label,
        String description,
        Class<?> type,
        String defaultValue,
        boolean required,
        List<String> choices,
        Map<String, String> attrs) {

    /** The value of one of {@link Attrs}, or empty text. */
    public String attr(String key) {
        return attrs.getOrDefault(key, "");
    }

    /** Whether a flag of {@link Attrs} is set. */
    public boolean has(String key) {
        return attrs.containsKey(key) && !attr(key).equals("false");
    }

    /** The dimension in words, or empty text if it has none. */
    public String dimension() {
        return attr(Attrs.DIMENSION).equals(Attrs.NONE) ? "" : attr(Attrs.DIMENSION);
    }

    public boolean namesInput() {
        return attr(Attrs.FILE).equals(Attrs.INPUT_FILE) || attr(Attrs.FILE).equals(Attrs.INPUT_FOLDER);
    }

    /**
     * The one way to write this value, so that {@code 2.0} and {@code 2}, or a choice in other letter case, are the
     * same to the node and to the cache. Blank text gives the default of all but free text.
     *
     * @throws NodeException if the text does not fit
     */
    public String normalize(String text) {
        boolean freeText = type == String.class && choices.isEmpty();
        String value = freeText ? text : text.isBlank() ? defaultValue : text.strip();
        if (value.isBlank()) {
            if (required) {
                throw NodeException.badSetting(
                        name, "it needs a value." + (description.isEmpty() ? "" : " " + description));
            }
            return "";
        }
        if (type == Boolean.class) {
            return YamlScalar.of(value)
                    .asBoolean()
                    .orElseThrow(() -> misfit("true or false", value))
                    .toString();
        }
        if (Number.class.isAssignableFrom(type)) {
            return number(value);
        }
        if (type == Character.class && value.length() != 1) {
            throw misfit("one character", value);
        }
        return choices.isEmpty() || value.equals(defaultValue) ? value : choice(value);
    }

    /** The value for the field, from text that has been through {@link #normalize}. */
    Object toField(String text) {
        return switch (type.getSimpleName()) {
            case "Boolean" -> Boolean.valueOf(text);
            case "Character" -> Character.valueOf(text.charAt(0));
            case "Byte" -> Byte.valueOf(text);
            case "Short" -> Short.valueOf(text);
            case "Integer" -> Integer.valueOf(text);
            case "Long" -> Long.valueOf(text);
            case "Float" -> Float.valueOf(text);
            case "Double" -> Double.valueOf(text);
            default -> text;
        };
    }

    private String choice(String value) {
        return choices.contains(value)
                ? value
                : choices.stream()
                        .filter(value::equalsIgnoreCase)
                        .findFirst()
                        .orElseThrow(() -> NodeException.badSetting(
                                name, quote(value) + " is not a choice." + Suggestions.remedy(value, choices)));
    }

    private String number(String value) {
        if (value.equals(defaultValue)) {
            // A default may be NaN, meaning "not given".
            return value;
        }
        boolean whole = type != Double.class && type != Float.class;
        double number = Numbers.parse(value).orElse(Double.NaN);
        if (!Double.isFinite(number) || (whole && number != Math.rint(number))) {
            throw misfit(whole ? "a whole number" : "a number", value);
        }
        if (!whole) {
            return Numbers.exact(number);
        }
        try {
            return toField(wholeDigits(value, number)).toString();
        } catch (NumberFormatException outOfRange) {
            throw misfit("a smaller number", value);
        }
    }

    /** Plain digits are kept, since a double would round a long seed. */
    private static String wholeDigits(String value, double number) {
        return value.matches("[+-]?\\d+") ? value : new BigDecimal(number).toPlainString();
    }

    private NodeException misfit(String expected, String value) {
        return NodeException.badSetting(
                name, "it needs " + expected + ", but is " + quote(value) + "." + DecimalCommas.hint(value));
    }
}
