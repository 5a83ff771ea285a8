package org.slush.files;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/** Words for messages about a name that is not known. */
public final class Suggestions {
    private static final int LONGEST_QUOTE = 80;
    private static final int MOST_LISTED = 20;

    private Suggestions() {}

    /** Returns the known name that was most likely meant; of equally likely ones, the first. */
    public static Optional<String> nearest(String given, Collection<String> known) {
        String typed = plain(given);
        if (typed.isEmpty() || typed.length() > LONGEST_QUOTE) {
            return Optional.empty();
        }
        Optional<String> best = Optional.empty();
        double least = Math.max(typed.length() > 1 ? 1 : 0, typed.length() / 3) + 0.5;
        for (String name : known) {
            String candidate = plain(name);
            double cost = distance(typed, candidate);
            if (Math.min(typed.length(), candidate.length()) >= 3
                    && (candidate.contains(typed) || typed.contains(candidate))) {
                cost = Math.min(cost, 1.25);
            }
            if (cost < least) {
                least = cost;
                best = Optional.of(name);
            }
        }
        return best;
    }

    /** Returns {@code ' Did you mean "x"?'}, with its leading space, or nothing if no name is near. */
    public static String didYouMean(String given, Collection<String> known) {
        return nearest(given, known)
                .map(name -> " Did you mean " + quote(name) + "?")
                .orElse("");
    }

    /** Like {@link #didYouMean}, but lists the choices if none is near. */
    public static String remedy(String given, Collection<String> known) {
        String suggestion = didYouMean(given, known);
        if (!suggestion.isEmpty() || known.isEmpty()) {
            return suggestion;
        }
        return " Choose from: " + known.stream().limit(MOST_LISTED).collect(Collectors.joining(", "))
                + (known.size() > MOST_LISTED ? ", ..." : ".");
    }

    /** Quotes a user's text for a message: on one line, without control characters, and shortened if long. */
    public static String quote(String text) {
        String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE - 3) + "..." : text;
        return '"' + shown.replaceAll("\\p{Cc}", " ") + '"';
    }

    private static String plain(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("(?<=.)[ _-](?=.)", "");
    }

    /** Edits that turn one word into the other; a swap of neighbours counts as one. */
    private static int distance(String a, String b) {
        int[][] edits = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    edits[i][j] = i + j;
                    continue;
                }
                int replace = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                edits[i][j] = Math.min(replace, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
                }
            }
        }
        return edits[a.length()][b.length()];
    }
}
