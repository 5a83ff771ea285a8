package org.slush.solver.model;

import java.util.Map;
import org.slush.files.Problem;

/**
 * Where a case's parts stand in its file, for messages that arise after reading.
 *
 * @param lines by path, such as {@code spacing}, {@code materials.gas} or {@code regions.0}
 */
public record Source(String file, Map<String, Integer> lines) {
    public Source {
        lines = Map.copyOf(lines);
    }

    public Problem problem(String path, String message) {
        return new Problem(file, lines.getOrDefault(path, 0), message);
    }
}
