package org.slush.workflow.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.slush.files.BadInputException;
import org.slush.files.Problems;
import org.slush.workflow.graph.Node;
import org.slush.workflow.graph.ParameterValues;
import org.slush.workflow.graph.Topology;
import org.slush.workflow.graph.Workflow;
import org.slush.workflow.graph.WorkflowFile;
import org.slush.workflow.registry.NodeRegistry;

/**
 * A workflow after its check. Making one runs no node and writes nothing.
 *
 * @param workflow with the ports of its wires named
 * @param steps the nodes without faults, in the order in which they run; those that they depend on may have faults
 */
public record Plan(Workflow workflow, InputFolder inputs, List<Step> steps, List<Fault> faults) {
    public static Plan of(Workflow workflow, NodeRegistry registry, InputFolder inputs) {
        Wiring wiring = new Wiring(workflow, registry);
        Workflow wired = workflow.withWires(wiring.wires());
        Topology topology = new Topology(wired);
        List<Fault> faults = new ArrayList<>(wiring.faults());
        List<String> cycle = topology.cycle();
        if (!cycle.isEmpty()) {
            faults.add(new Fault(
                    cycle.get(0),
                    "",
                    "the wires " + String.join(" -> ", cycle) + " -> " + cycle.get(0) + " form a cycle. Remove one."));
        }
        ParameterValues parameters = new ParameterValues(workflow.parameters());
        Map<String, Step> steps = new HashMap<>();
        for (Node node : workflow.nodes()) {
            new NodeCheck(node, registry, parameters, inputs, faults)
                    .step(topology.wiresInto(node.id()))
                    .ifPresent(step -> steps.put(node.id(), step));
        }
        faults.forEach(fault -> steps.remove(fault.node()));
        // Quick nodes go first, so that a slip in a second case shows before the first is solved.
        List<Step> ordered =
                topology
                        .order(node -> steps.containsKey(node.id())
                                && steps.get(node.id()).type().instant())
                        .stream()
                        .map(Node::id)
                        .filter(steps::containsKey)
                        .map(steps::get)
                        .toList();
        return new Plan(wired, inputs, ordered, List.copyOf(faults));
    }

    /** Throws a {@link BadInputException} with all that is wrong with the file's form and its graph, if anything is. */
    public void requireSound(WorkflowFile file) {
        Problems problems = new Problems(file.name());
        file.problems().forEach(problem -> problems.add(problem.line(), problem.message()));
        faults.stream()
                .map(fault -> fault.in(file))
                .forEach(problem -> problems.add(problem.line(), problem.message()));
        if (problems.isEmpty() && workflow.nodes().isEmpty()) {
            problems.add(0, "the workflow has no nodes. Add some under \"nodes\", or with \"slush edit\".");
        }
        problems.throwIfAny();
    }
}
