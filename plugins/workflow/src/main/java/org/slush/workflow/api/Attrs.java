package org.slush.workflow.api;

/**
 * Names for SciJava's {@code @Attr}, on a {@code @Parameter} unless said otherwise. A flag needs no value:
 * {@code @Attr(name = Attrs.ADVANCED)}.
 */
public final class Attrs {
    /**
     * Makes a {@code String} parameter a port, and says what it carries: one of {@link Kinds}. An input may accept
     * several, with commas between them. Other inputs are settings; other outputs are scalars, which a sweep collects.
     */
    public static final String KIND = "kind";

    /** Flag: the input port takes any number of wires. It gets their values in order, one a line. */
    public static final String MANY = "many";

    /** The physical dimension in words, such as {@code length} or {@code mass / length^3}; {@link #NONE} if none. */
    public static final String DIMENSION = "dimension";

    /** The {@link #DIMENSION} of names, choices, counts and ratios. */
    public static final String NONE = "none";

    /** The name of the {@link SettingControl} that edits the setting, such as {@code shape}. */
    public static final String CONTROL = "control";

    /** The heading under which the editor shows the setting. */
    public static final String SECTION = "section";

    /** Flag: the editor folds the setting away at first. */
    public static final String ADVANCED = "advanced";

    /** Says that the text is a path: {@link #INPUT_FILE}, {@link #INPUT_FOLDER} or {@link #OUTPUT_FILE}. */
    public static final String FILE = "file";

    /** A file that must exist. The node finds it with {@link NodeContext#inputFile}. */
    public static final String INPUT_FILE = "input";

    /** A folder that must exist. The node finds it with {@link NodeContext#inputFile}. */
    public static final String INPUT_FOLDER = "folder";

    /** A file that the node writes. The node places it with {@link NodeContext#outputFile}. */
    public static final String OUTPUT_FILE = "output";

    /** The endings that a file chooser offers, without dots and with commas between them. */
    public static final String EXTENSIONS = "extensions";

    /** Flag: the setting changes how the work is done and never the result, so changing it reruns nothing. */
    public static final String SAME_RESULT = "same-result";

    /**
     * On an output: what may differ between two runs of the same work, such as timings and logs. Globs within the
     * output's folder, with commas between them, or {@code **} for the whole output. {@code slush reproduce} lists
     * these apart from real differences.
     */
    public static final String VARIES = "varies";

    /**
     * On an output: files that are no part of the result, such as checkpoints, in the form of {@link #VARIES}. They are
     * not hashed, and the user may delete them without the node running again.
     */
    public static final String DISPENSABLE = "dispensable";

    /** Flag on the {@code @Plugin}: the node is quick and writes nothing, so the editor may run it during typing. */
    public static final String INSTANT = "instant";

    private Attrs() {}
}
