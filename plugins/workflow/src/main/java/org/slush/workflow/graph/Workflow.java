package org.slush.workflow.graph;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A whole workflow. Edits return a new one, so undoing is keeping the old. */
public record Workflow(
        String name,
        String description,
        List<Parameter> parameters,
        List<Node> nodes,
        List<Wire> wires,
        List<Note> notes) {

    public Workflow {
        parameters = List.copyOf(parameters);
        nodes = List.copyOf(nodes);
        wires = List.copyOf(wires);
        notes = List.copyOf(notes);
    }

    public static Workflow empty() {
        return new Workflow("", "", List.of(), List.of(), List.of(), List.of());
    }

    public Optional<Node> node(String id) {
        return nodes.stream().filter(node -> node.id().equals(id)).findFirst();
    }

    public Optional<Parameter> parameter(String parameterName) {
        return parameters.stream()
                .filter(parameter -> parameter.name().equals(parameterName))
                .findFirst();
    }

    /** Replaces the node with the same id, or adds this one at the end. */
    public Workflow with(Node node) {
        List<Node> changed = new ArrayList<>(nodes);
        node(node.id()).ifPresentOrElse(old -> changed.set(nodes.indexOf(old), node), () -> changed.add(node));
        return withNodes(changed);
    }

    public Workflow with(Wire wire) {
        List<Wire> changed = new ArrayList<>(wires);
        changed.add(wire);
        return withWires(changed);
    }

    /** Removes a node with its wires. */
    public Workflow without(String id) {
        return withNodes(nodes.stream().filter(node -> !node.id().equals(id)).toList())
                .withWires(wires.stream()
                        .filter(wire -> !wire.from().equals(id) && !wire.to().equals(id))
                        .toList());
    }

    public Workflow withParameters(List<Parameter> newParameters) {
        return new Workflow(name, description, newParameters, nodes, wires, notes);
    }

    public Workflow withNodes(List<Node> newNodes) {
        return new Workflow(name, description, parameters, newNodes, wires, notes);
    }

    public Workflow withWires(List<Wire> newWires) {
        return new Workflow(name, description, parameters, nodes, newWires, notes);
    }

    public Workflow withNotes(List<Note> newNotes) {
        return new Workflow(name, description, parameters, nodes, wires, newNotes);
    }
}
