package org.slush.workflow.check;

import static org.slush.files.Suggestions.quote;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.slush.files.Suggestions;
import org.slush.workflow.graph.Node;
import org.slush.workflow.graph.Topology;
import org.slush.workflow.graph.Wire;
import org.slush.workflow.graph.Workflow;
import org.slush.workflow.registry.NodeRegistry;
import org.slush.workflow.registry.NodeType;
import org.slush.workflow.registry.Port;

/** Works out the ports that a file leaves unnamed, and says which wires cannot be. */
public final class Wiring {
    private final Map<String, NodeType> types = new HashMap<>();
    private final Set<List<String>> taken = new HashSet<>();
    private final List<Wire> wires = new ArrayList<>();
    private final List<Fault> faults = new ArrayList<>();

    Wiring(Workflow workflow, NodeRegistry registry) {
        for (Node node : workflow.nodes()) {
            registry.find(node.type()).ifPresent(type -> types.put(node.id(), type));
        }
        // Named inputs are spoken for, wherever their wires stand in the list.
        workflow.wires().forEach(wire -> taken.add(List.of(wire.to(), wire.input())));
        Set<List<String>> filled = new HashSet<>();
        for (Wire written : workflow.wires()) {
            Wire wire = complete(written);
            wires.add(wire);
            taken.add(List.of(wire.to(), wire.input()));
            boolean first = filled.add(List.of(wire.to(), wire.input()));
            misfit(wire, first)
                    .ifPresent(why -> faults.add(new Fault(wire.to(), wire.input(), written.toString(), why)));
        }
    }

    /** Names every port that can be worked out. The wires of missing plugins stay as they are. */
    public static Workflow complete(Workflow workflow, NodeRegistry registry) {
        return workflow.withWires(new Wiring(workflow, registry).wires);
    }

    /** Why this wire cannot be added, if it cannot. To replace the wire of an input, remove the old one first. */
    public static Optional<String> refusal(Workflow workflow, Wire wire, NodeRegistry registry) {
        if (new Topology(workflow).upstream(List.of(wire.from())).contains(wire.to())) {
            return Optional.of("this wire would close a cycle: a node cannot depend on its own result.");
        }
        return new Wiring(complete(workflow, registry).with(wire), registry)
                .faults.stream()
                        .filter(fault -> fault.wire().equals(wire.toString()))
                        .map(Fault::message)
                        .findFirst();
    }

    List<Wire> wires() {
        return wires;
    }

    List<Fault> faults() {
        return faults;
    }

    private Wire complete(Wire wire) {
        NodeType from = types.get(wire.from());
        NodeType to = types.get(wire.to());
        if (from == null || to == null) {
            return wire;
        }
        List<Wire> fitting = new ArrayList<>();
        for (Port input : named(to.inputs(), wire.input())) {
            for (Port output : named(from.outputs(), wire.output())) {
                if (input.accepts(output)) {
                    fitting.add(new Wire(wire.from(), output.name(), wire.to(), input.name()));
                }
            }
        }
        return fitting.stream()
                .filter(fit ->
                        to.input(fit.input()).orElseThrow().many() || !taken.contains(List.of(fit.to(), fit.input())))
                .findFirst()
                .or(() -> fitting.stream().findFirst())
                .orElse(wire);
    }

    private Optional<String> misfit(Wire wire, boolean first) {
        NodeType from = types.get(wire.from());
        NodeType to = types.get(wire.to());
        if (from == null || to == null) {
            return Optional.empty();
        }
        List<Port> outputs = named(from.outputs(), wire.output());
        List<Port> inputs = named(to.inputs(), wire.input());
        if (outputs.isEmpty()) {
            return Optional.of(noPort(from, "output", wire.output(), from.outputs()));
        }
        if (inputs.isEmpty()) {
            return Optional.of(noPort(to, "input", wire.input(), to.inputs()));
        }
        if (inputs.stream().noneMatch(input -> outputs.stream().anyMatch(input::accepts))) {
            return Optional.of(quote(wire.from()) + " gives " + kinds(outputs) + ", but " + quote(wire.to()) + " takes "
                    + kinds(inputs) + ".");
        }
        return first || inputs.get(0).many()
                ? Optional.empty()
                : Optional.of("this input takes one wire, and has one already.");
    }

    private static List<Port> named(List<Port> ports, String name) {
        return ports.stream()
                .filter(port -> name.isEmpty() || port.name().equals(name))
                .toList();
    }

    private static String noPort(NodeType type, String side, String name, List<Port> ports) {
        return ports.isEmpty()
                ? type.label() + " has no " + side + " that takes a wire."
                : type.label() + " has no " + side + " " + quote(name) + "."
                        + Suggestions.remedy(
                                name, ports.stream().map(Port::name).toList());
    }

    private static String kinds(List<Port> ports) {
        return ports.stream()
                .flatMap(port -> port.kinds().stream())
                .distinct()
                .map(kind -> kind.endsWith("s") ? kind : "a " + kind)
                .collect(Collectors.joining(" or "));
    }
}
