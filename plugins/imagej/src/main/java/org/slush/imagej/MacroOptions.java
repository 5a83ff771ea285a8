package org.slush.imagej;

import ij.IJ;
import ij.macro.Interpreter;
import ij.plugin.frame.Recorder;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.slush.files.BadInputException;
import org.slush.files.Suggestions;

/**
 * The second argument of a macro's {@code run}: {@code key=value key=[two words] key='odd]' flag}. ImageJ's own reader
 * finds keys inside other values and ignores misspelt ones, and its recorder names keys after labels, which may change.
 * Here the keys are the nodes' field names.
 */
record MacroOptions(Map<String, String> values) {
    static MacroOptions parse(String text) {
        Map<String, String> values = new LinkedHashMap<>();
        int at = 0;
        while (at < text.length()) {
            if (Character.isWhitespace(text.charAt(at))) {
                at++;
                continue;
            }
            int start = at;
            while (at < text.length() && text.charAt(at) != '=' && !Character.isWhitespace(text.charAt(at))) {
                at++;
            }
            String key = text.substring(start, at);
            String value = "true";
            if (text.startsWith("=", at)) {
                int end = valueEnd(text, at + 1, key);
                value = unwrap(text.substring(at + 1, end));
                at = end;
            }
            if (values.put(key, value) != null) {
                throw new BadInputException("The option " + Suggestions.quote(key) + " is given twice. Keep one.");
            }
        }
        return new MacroOptions(values);
    }

    Optional<String> get(String key) {
        return Optional.ofNullable(values.get(key));
    }

    /** The values under the known names. Letter case does not matter, since ImageJ's users write keys in lower case. */
    Map<String, String> resolve(Collection<String> known) {
        Map<String, String> resolved = new LinkedHashMap<>();
        values.forEach((key, value) -> resolved.put(
                known.contains(key)
                        ? key
                        : known.stream()
                                .filter(key::equalsIgnoreCase)
                                .findFirst()
                                .orElseThrow(() -> new BadInputException("There is no option " + Suggestions.quote(key)
                                        + "." + Suggestions.remedy(key, known))),
                value));
        return resolved;
    }

    /** The inverse of {@link #parse}. */
    String text() {
        return values.entrySet().stream()
                .map(option -> option.getKey() + "=" + wrap(option.getValue()))
                .collect(Collectors.joining(" "));
    }

    /** Writes the call into ImageJ's recorder, if that is open. */
    void record(String command) {
        if (IJ.recording()) {
            Recorder.disableCommandRecording();
            // With an empty text, ImageJ would show the dialog again.
            String literal = (values.isEmpty() ? " " : text())
                    .replace("\\", "\\\\")
                    .replace("\"", "\\\"")
                    .replace("\n", "\\n");
            String function = Recorder.scriptMode() ? "IJ.run" : "run";
            Recorder.recordString(function + "(\"" + command + "\", \"" + literal + "\");\n");
        }
    }

    private static int valueEnd(String text, int start, String key) {
        int end = start;
        if (text.startsWith("[", start)) {
            end = closingBracket(text, start) + 1;
        } else if (text.startsWith("'", start)) {
            // Two in a row stand for one.
            do {
                end = text.indexOf('\'', end + 1) + 1;
            } while (end > 0 && text.startsWith("'", end));
        } else {
            while (end < text.length() && !Character.isWhitespace(text.charAt(end))) {
                end++;
            }
        }
        if (end == 0) {
            throw new BadInputException("The value of " + Suggestions.quote(key) + " opens with " + text.charAt(start)
                    + " and never closes.");
        }
        return end;
    }

    /** The place of the bracket that closes the one at {@code start}, or -1. */
    private static int closingBracket(String text, int start) {
        int depth = 0;
        for (int at = start; at < text.length(); at++) {
            depth += text.charAt(at) == '[' ? 1 : text.charAt(at) == ']' ? -1 : 0;
            if (depth == 0) {
                return at;
            }
        }
        return -1;
    }

    private static String unwrap(String written) {
        if (written.startsWith("[")) {
            return written.substring(1, written.length() - 1);
        }
        if (written.startsWith("'")) {
            return written.substring(1, written.length() - 1).replace("''", "'");
        }
        return written.startsWith("&") ? variable(written.substring(1)) : written;
    }

    private static String variable(String name) {
        return Optional.ofNullable(Interpreter.getInstance())
                .map(macro -> macro.getVariableAsString(name))
                .orElseThrow(() -> new BadInputException("The macro has no variable " + Suggestions.quote(name) + "."));
    }

    private static String wrap(String value) {
        if (!value.isEmpty()
                && "['&".indexOf(value.charAt(0)) < 0
                && value.chars().noneMatch(Character::isWhitespace)) {
            return value;
        }
        String bracketed = "[" + value + "]";
        return closingBracket(bracketed, 0) == bracketed.length() - 1
                ? bracketed
                : "'" + value.replace("'", "''") + "'";
    }
}
