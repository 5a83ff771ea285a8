package org.slush.editor.canvas;

import java.awt.Point;
import java.awt.Rectangle;
import java.util.List;
import java.util.Optional;
import org.slush.editor.document.Connections;
import org.slush.editor.document.Edits;
import org.slush.editor.document.Socket;
import org.slush.editor.look.Ink;
import org.slush.workflow.api.Attrs;
import org.slush.workflow.graph.Node;
import org.slush.workflow.graph.Parameter;
import org.slush.workflow.graph.Position;
import org.slush.workflow.graph.Workflow;
import org.slush.workflow.registry.NodeType;

/** The words and the geometry of a node on the canvas, in canvas units. */
record Card(Node node, String title, String subtitle, Ink ink, List<Socket> inputs, List<Socket> outputs) {
    static final int WIDTH = 168;
    static final int HEADER = 42;
    static final int ROW = 18;
    static final int FOOTER = 24;

    static Card of(Node node, Connections connections) {
        Optional<NodeType> type = connections.registry().find(node.type());
        String typeLabel = type.map(NodeType::label)
                .orElse(node.type().substring(node.type().lastIndexOf('.') + 1));
        List<Socket> sockets = connections.sockets(node);
        boolean labelled = !node.label().isBlank();
        return new Card(
                node,
                labelled ? node.label() : typeLabel,
                labelled
                        ? typeLabel
                        : type.flatMap(known -> summary(node, known, connections.workflow()))
                                .orElse(node.id()),
                type.map(known -> Ink.ofGroup(known.group())).orElse(Ink.MUTED),
                sockets.stream().filter(socket -> !socket.isOutput()).toList(),
                sockets.stream().filter(Socket::isOutput).toList());
    }

    /** The first setting is what tells two nodes of one type apart: the material's name, the quantity, the file. */
    private static Optional<String> summary(Node node, NodeType type, Workflow workflow) {
        return type.settings().stream().findFirst().flatMap(setting -> {
            String written = node.settings().getOrDefault(setting.name(), setting.defaultValue());
            String value = workflow.parameters().stream()
                    .filter(parameter -> written.equals("$" + parameter.name()))
                    .map(Parameter::value)
                    .findFirst()
                    .orElse(written);
            String brief = setting.has(Attrs.FILE) ? value.replaceFirst(".*[/\\\\]", "") : value;
            boolean defaultNumber = setting.type() != String.class && value.equals(setting.defaultValue());
            return brief.isBlank() || defaultNumber ? Optional.empty() : Optional.of(setting.label() + ": " + brief);
        });
    }

    int height() {
        return HEADER + 4 + ROW * Math.max(1, Math.max(inputs.size(), outputs.size())) + FOOTER;
    }

    Rectangle bounds() {
        Position position = Edits.position(node);
        return new Rectangle(position.x(), position.y(), WIDTH, height());
    }

    /** The middle of a socket, on the card's edge. */
    Point center(Socket socket) {
        Rectangle bounds = bounds();
        int row = (socket.isOutput() ? outputs : inputs).indexOf(socket);
        return new Point(bounds.x + (socket.isOutput() ? WIDTH : 0), bounds.y + HEADER + 4 + ROW * row + ROW / 2);
    }
}
