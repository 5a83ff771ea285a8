package org.slush.workflow.check;

import java.nio.file.Path;
import java.util.Map;
import org.slush.files.InputFiles;

/**
 * Where a workflow's input files are.
 *
 * @param base where relative names start
 * @param copies files to read in place of the named ones, when a run is reproduced from its manifest
 */
public record InputFolder(Path base, Map<Path, Path> copies) {
    public InputFolder {
        base = base.toAbsolutePath().normalize();
    }

    public static InputFolder at(Path base) {
        return new InputFolder(base, Map.of());
    }

    public Path find(String name) {
        Path named = InputFiles.resolve(base, name).normalize();
        return copies.getOrDefault(named, named);
    }
}
