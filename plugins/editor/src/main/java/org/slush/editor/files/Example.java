package org.slush.editor.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.slush.editor.document.Origin;
import org.slush.files.BadInputException;
import org.slush.workflow.graph.WorkflowFile;

/** A workflow that comes with Slush. */
public record Example(Path file, String description) {
    /** The workflows in a folder, by name; none if there is no such folder. */
    public static List<Example> in(Path folder) {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(WorkflowFile.ENDING))
                    .sorted()
                    .map(file -> new Example(file, describe(file)))
                    .toList();
        } catch (IOException noFolder) {
            return List.of();
        }
    }

    public Origin origin() {
        return Origin.example(file);
    }

    private static String describe(Path file) {
        try {
            return WorkflowFile.open(file).workflow().description();
        } catch (BadInputException e) {
            return String.valueOf(e.getMessage());
        }
    }
}
