package org.slush.workflow.run;

import java.util.LinkedHashMap;
import java.util.Map;
import org.slush.workflow.check.Failure;

/**
 * How a run ended.
 *
 * @param nodes those that were asked for, in the order of running; any that could not be reached are still ready
 */
public record RunReport(Map<String, NodeStatus> nodes) {
    public boolean succeeded() {
        return nodes.values().stream().allMatch(status -> status.state() == NodeState.DONE);
    }

    /** By node id. */
    public Map<String, Failure> failures() {
        Map<String, Failure> failures = new LinkedHashMap<>();
        nodes.forEach((id, status) -> status.failure().ifPresent(failure -> failures.put(id, failure)));
        return failures;
    }

    /** The exit status: 0, 2 if any node had bad input, otherwise 1. */
    public int status() {
        return succeeded()
                ? 0
                : failures().values().stream().mapToInt(Failure::status).max().orElse(1);
    }

    /** {@code finished}, {@code failed} or {@code stopped}: the words of a run folder. */
    public String word() {
        return succeeded() ? "finished" : failures().isEmpty() ? "stopped" : "failed";
    }
}
