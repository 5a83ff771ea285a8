package org.slush.workflow.batch;

import java.util.Map;

/**
 * How one row of a sweep stands.
 *
 * @param status {@code waiting}, {@code finished}, {@code stopped} or {@code failed}
 * @param scalars by {@code node.output}
 */
public record RowResult(String status, String message, Map<String, String> scalars) {
    static final RowResult WAITING = new RowResult("waiting", "", Map.of());

    static RowResult failed(String message) {
        return new RowResult("failed", message, Map.of());
    }

    public boolean finished() {
        return status.equals("finished");
    }
}
