package org.slush.workflow.registry;

import java.util.List;

/**
 * An input or output that takes wires.
 *
 * @param name the field's name
 * @param kinds what an output carries, or all that an input accepts
 * @param many whether an input takes more than one wire
 * @param carriesPath whether the value names a file or folder, rather than being the content itself
 * @param varies globs of the files of an output that differ from run to run
 */
public record Port(
        String name,
        String label,
        String description,
        List<String> kinds,
        boolean required,
        boolean many,
        boolean carriesPath,
        List<String> varies) {

    /** The first, and usually only, kind. */
    public String kind() {
        return kinds.get(0);
    }

    public boolean accepts(Port output) {
        return kinds.contains(output.kind());
    }

    /** Such as {@code picture or table}. */
    public String kindsInWords() {
        return String.join(" or ", kinds);
    }
}
