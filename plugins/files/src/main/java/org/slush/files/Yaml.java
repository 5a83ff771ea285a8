package org.slush.files;

import java.nio.file.Path;

/** Reads and writes YAML trees. Tags are never acted on, and size, nesting and aliases are limited. */
public final class Yaml {
    public static final int MOST_BYTES = 8_000_000;
    public static final int DEEPEST_NESTING = 100;
    /** Counts what an alias stands for each time that it is used. */
    public static final int MOST_NODES = 1_000_000;

    private Yaml() {}

    /** Reads a file, and fails on any problem. */
    public static YamlNode read(Path file) {
        return parse(TextFiles.read(file, MOST_BYTES), file.toString());
    }

    /** Parses text, and fails on any problem; {@code file} is the name for messages. */
    public static YamlNode parse(String text, String file) {
        Problems problems = new Problems(file);
        YamlNode root = parse(text, problems);
        problems.throwIfAny();
        return root;
    }

    /**
     * Parses text. Repeated keys go to {@code problems}, so that the caller can add its own; broken syntax throws.
     * An empty document is a null scalar.
     */
    public static YamlNode parse(String text, Problems problems) {
        return new YamlParser(TextFiles.normalize(text), problems).document();
    }

    /** Writes a document; short collections go on one line. */
    public static String write(YamlNode root) {
        return YamlWriter.write(root, false);
    }

    /** Writes a node in flow style, on one line with no line end. */
    public static String inline(YamlNode node) {
        return YamlWriter.write(node, true).strip();
    }
}
