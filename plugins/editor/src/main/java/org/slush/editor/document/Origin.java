package org.slush.editor.document;

import java.nio.file.Path;
import java.util.Optional;
import org.slush.workflow.graph.WorkflowFile;

/**
 * Where a workflow came from.
 *
 * @param name without its ending
 * @param file where Save writes; new workflows and examples have none yet
 * @param baseFolder where its relative file names start
 */
public record Origin(String name, Optional<Path> file, Path baseFolder) {
    public static Origin untitled() {
        return new Origin("Untitled", Optional.empty(), Path.of("").toAbsolutePath());
    }

    public static Origin of(Path file) {
        return new Origin(stem(file), Optional.of(file.toAbsolutePath().normalize()), WorkflowFile.baseFolder(file));
    }

    /** An example finds its files where it is installed, but is never saved there. */
    public static Origin example(Path file) {
        return new Origin(stem(file), Optional.empty(), WorkflowFile.baseFolder(file));
    }

    private static String stem(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst("(?i)(\\.slush)?\\.ya?ml$", "");
    }
}
