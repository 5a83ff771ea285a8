package org.slush.editor.settings;

import java.util.Optional;
import org.slush.editor.document.Document;
import org.slush.editor.run.Runner;
import org.slush.workflow.graph.Node;
import org.slush.workflow.graph.Topology;
import org.slush.workflow.graph.Wire;
import org.slush.workflow.registry.NodeRegistry;
import org.slush.workflow.registry.NodeType;
import org.slush.workflow.registry.Setting;

/** The node that a form edits, always as the document has it now. */
record Subject(Document document, NodeRegistry registry, Runner runner, String id) {
    Optional<Node> node() {
        return document.workflow().node(id);
    }

    Optional<NodeType> type() {
        return node().flatMap(node -> registry.find(node.type()));
    }

    Optional<String> written(String name) {
        return node().map(node -> node.settings().get(name));
    }

    Optional<String> setting(String name) {
        return written(name).or(() -> type().flatMap(type -> type.setting(name)).map(Setting::defaultValue));
    }

    /** The newest value on a wire of this kind into the node. */
    Optional<String> input(String kind) {
        return new Topology(document.workflow())
                .wiresInto(id).stream()
                        .filter(wire -> carries(wire, kind))
                        .flatMap(wire ->
                                Optional.ofNullable(
                                        runner.status(wire.from()).outputs().get(wire.output()))
                                        .stream())
                        .findFirst();
    }

    private boolean carries(Wire wire, String kind) {
        return document.workflow()
                .node(wire.from())
                .flatMap(source -> registry.find(source.type()))
                .flatMap(type -> type.output(wire.output()))
                .filter(port -> port.kind().equals(kind))
                .isPresent();
    }
}
