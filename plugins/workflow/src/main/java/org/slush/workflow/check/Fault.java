package org.slush.workflow.check;

import org.slush.files.Problem;
import org.slush.files.Suggestions;
import org.slush.workflow.graph.WorkflowFile;

/**
 * One reason why a node cannot run.
 *
 * @param field the name of the setting or input at fault, or empty
 * @param wire the wire at fault as the file has it, or empty
 */
public record Fault(String node, String field, String wire, String message) {
    public Fault(String node, String field, String message) {
        this(node, field, "", message);
    }

    /** Names the file, line, node and field. */
    public Problem in(WorkflowFile file) {
        String where = "node " + Suggestions.quote(node) + (field.isEmpty() ? "" : ", " + Suggestions.quote(field));
        return new Problem(file.name(), file.line(node, wire.isEmpty() ? field : wire), where + ": " + message);
    }
}
