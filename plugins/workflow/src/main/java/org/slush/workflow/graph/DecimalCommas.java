package org.slush.workflow.graph;

import java.util.regex.Pattern;

/** Outside a table nothing says whether {@code 1,250} is a fraction, a thousand or a list, so it is refused. */
public final class DecimalCommas {
    private static final Pattern NUMBER = Pattern.compile("[+-]?\\d++,\\d++(?:[eE][+-]?\\d++)?");

    private DecimalCommas() {}

    static boolean has(String text) {
        return NUMBER.matcher(text.strip()).matches();
    }

    /** A sentence to add to a complaint about a number, with a leading space, or nothing. */
    public static String hint(String text) {
        return has(text) ? " Write numbers with a decimal point and no thousands separator." : "";
    }
}
