package org.slush.workflow.registry;

import java.nio.file.Path;
import java.util.List;

/**
 * An input or output that takes wires.
 *
 * @param name the field's name
 * @param kinds what an output carries, or all that an input accepts
 * @param many whether an input takes more than one wire
 * @param carriesPath whether the value names a file or folder, rather than being the content itself
 * @param varies globs of the files of an output that differ from run to run
 * @param dispensable globs of the files of an output that are no part of the result
 */
public record Port(
        String name,
        String label,
        String description,
        List<String> kinds,
        boolean required,
        boolean many,
        boolean carriesPath,
        List<String> varies,
        List<String> dispensable) {

    /** A port without dispensable files. */
    public Port(
            String name,
            String label,
            String description,
            List<String> kinds,
            boolean required,
            boolean many,
            boolean carriesPath,
            List<String> varies) {
        this(name, label, description, kinds, required, many, carriesPath, varies, List.of());
    }

    /** The first, and usually only, kind. */
    public String kind() {
        return kinds.get(0);
    }

    public boolean accepts(Port output) {
        return kinds.contains(output.kind());
    }

    /** Whether a file is, or lies in, this path that an output carries, and matches one of the globs there. */
    public static boolean matches(List<String> globs, Path output, Path file) {
        return file.startsWith(output)
                && globs.stream()
                        .anyMatch(glob -> file.getFileSystem()
                                .getPathMatcher("glob:" + glob)
                                .matches(output.relativize(file)));
    }

    /** Such as {@code picture or table}. */
    public String kindsInWords() {
        return String.join(" or ", kinds);
    }
}
