package org.slush.workflow.api;

/**
 * What a wire carries: the values of {@link Attrs#KIND}. A plugin may name kinds of its own, which are carried as text
 * unless the port is marked with {@link Attrs#FILE}.
 */
public final class Kinds {
    /** The text of a case file. */
    public static final String CASE = "case";

    /** The path of a run folder. */
    public static final String RESULTS = "results";

    /** The path of a field file or folder. */
    public static final String FIELD = "field";

    /** The path of a CSV file. */
    public static final String TABLE = "table";

    /** The path of a PNG, SVG or GIF file. */
    public static final String PICTURE = "picture";

    /** The path of an HTML file. */
    public static final String REPORT = "report";

    private Kinds() {}
}
