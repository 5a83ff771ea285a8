package org.slush.workflow.run;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.slush.workflow.check.Failure;

/**
 * A node's state, with what goes with it.
 *
 * @param outputs of a node that is done, by field name; paths are absolute
 * @param reused whether those came from the cache
 * @param failure of a failed node, or the first fault of an incomplete one
 */
public record NodeStatus(
        NodeState state,
        Map<String, String> outputs,
        List<String> warnings,
        boolean reused,
        Optional<Failure> failure) {

    public static NodeStatus of(NodeState state) {
        return new NodeStatus(state, Map.of(), List.of(), false, Optional.empty());
    }

    static NodeStatus of(NodeState state, Failure failure) {
        return new NodeStatus(state, Map.of(), List.of(), false, Optional.of(failure));
    }
}
