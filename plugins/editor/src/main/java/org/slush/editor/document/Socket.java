package org.slush.editor.document;

import java.util.List;
import java.util.stream.Stream;
import org.slush.workflow.graph.Node;
import org.slush.workflow.graph.Wire;
import org.slush.workflow.registry.NodeType;
import org.slush.workflow.registry.Port;

/** A port of one particular node: where a wire starts or ends. */
public record Socket(String node, Port port, boolean isOutput) {
    /** The inputs of a node of this type, then its outputs. */
    public static List<Socket> all(Node node, NodeType type) {
        return Stream.concat(
                        type.inputs().stream().map(port -> new Socket(node.id(), port, false)),
                        type.outputs().stream().map(port -> new Socket(node.id(), port, true)))
                .toList();
    }

    /** The wire between this socket and one on the other side, whichever is the output. */
    public Wire wireWith(Socket other) {
        return isOutput ? new Wire(node, port.name(), other.node, other.port.name()) : other.wireWith(this);
    }

    public boolean holds(Wire wire) {
        return isOutput
                ? wire.from().equals(node) && wire.output().equals(port.name())
                : wire.to().equals(node) && wire.input().equals(port.name());
    }

    /** Whether the two are on opposite sides and of the same kind. */
    public boolean fits(Socket other) {
        return isOutput != other.isOutput && (isOutput ? other.port.accepts(port) : port.accepts(other.port));
    }
}
