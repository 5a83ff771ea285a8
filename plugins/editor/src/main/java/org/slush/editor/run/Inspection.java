package org.slush.editor.run;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.slush.editor.look.Text;
import org.slush.workflow.check.Failure;
import org.slush.workflow.check.Fault;
import org.slush.workflow.check.Plan;
import org.slush.workflow.graph.Node;
import org.slush.workflow.graph.Topology;
import org.slush.workflow.registry.NodeRegistry;
import org.slush.workflow.registry.NodeType;
import org.slush.workflow.registry.Port;
import org.slush.workflow.run.Executor;
import org.slush.workflow.run.NodeStatus;

/** Puts what the check and the executor know of nodes into the editor's terms. */
record Inspection(Plan plan, NodeRegistry registry) {
    /** Reads files and evaluates instant nodes, so it is not for the event thread. */
    Map<String, Status> statuses(Executor executor, Path out) {
        Map<String, Status> statuses = new HashMap<>();
        executor.inspect(plan, out).forEach((id, status) -> statuses.put(id, status(id, status)));
        Topology topology = new Topology(plan.workflow());
        Map<String, Status> own = Map.copyOf(statuses);
        own.forEach((id, status) -> {
            if (status.state() == State.INCOMPLETE || status.state() == State.MISSING) {
                Status held = Status.of(State.READY, "It cannot run until \"" + id + "\", before it, is mended.");
                topology.downstream(List.of(id))
                        .forEach(after -> statuses.computeIfPresent(
                                after, (key, old) -> old.state() == State.READY ? held : old));
            }
        });
        return statuses;
    }

    Status status(String id, NodeStatus status) {
        Node node = plan.workflow().node(id).orElseThrow();
        NodeType type = registry.find(node.type()).orElse(null);
        if (type == null) {
            return Status.of(
                    State.MISSING,
                    Text.sentence(registry.whyMissing(node.type())) + " The node is kept, and saved as it is.");
        }
        return switch (status.state()) {
            case INCOMPLETE -> troubled(State.INCOMPLETE, node, type, faults(id));
            case FAILED -> failed(node, type, status.failure().orElseThrow());
            case DONE -> new Status(State.DONE, "", Double.NaN, Map.of(), status.outputs(), status.warnings());
            case RUNNING -> Status.of(State.RUNNING, "");
            case OUT_OF_DATE -> Status.of(State.OUT_OF_DATE, "Its settings or inputs have changed since it ran.");
            case READY, CANCELED ->
                isUnfed(node, type)
                        ? Status.of(State.INCOMPLETE, "None of its inputs has a wire.")
                        : Status.of(State.READY, "");
        };
    }

    /** A node that takes one input or another marks both as optional, so the check finds no fault in it. */
    private boolean isUnfed(Node node, NodeType type) {
        return !type.inputs().isEmpty()
                && type.inputs().stream().noneMatch(port -> node.settings().containsKey(port.name()))
                && plan.workflow().wires().stream().noneMatch(wire -> wire.to().equals(node.id()));
    }

    private List<Fault> faults(String id) {
        return plan.faults().stream().filter(fault -> fault.node().equals(id)).toList();
    }

    /** An instant node runs at every keystroke, so its bad input is work in progress rather than a failure. */
    private static Status failed(Node node, NodeType type, Failure failure) {
        State state = type.instant() && failure.badInput() ? State.INCOMPLETE : State.FAILED;
        return troubled(state, node, type, List.of(new Fault(node.id(), failure.setting(), failure.message())));
    }

    private static Status troubled(State state, Node node, NodeType type, List<Fault> faults) {
        List<String> messages = new ArrayList<>();
        Map<String, String> bySetting = new LinkedHashMap<>();
        for (Fault fault : faults) {
            String message = Text.sentence(fault.message());
            Optional<Port> port = type.input(fault.field());
            if (type.setting(fault.field()).isPresent() || node.settings().containsKey(fault.field())) {
                bySetting.putIfAbsent(fault.field(), message);
            } else if (port.isPresent() && fault.wire().isEmpty() && state == State.INCOMPLETE) {
                messages.add("Its input \"" + port.get().label() + "\" needs a wire.");
            } else {
                messages.add(message);
            }
        }
        return new Status(state, String.join("\n", messages), Double.NaN, bySetting, Map.of(), List.of());
    }
}
