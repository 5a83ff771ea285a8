package org.slush.workflow.graph;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** What leads to what in a workflow. */
public final class Topology {
    private final List<Node> nodes;
    private final Map<String, List<Wire>> into;
    private final Map<String, List<Wire>> outOf;

    public Topology(Workflow workflow) {
        nodes = workflow.nodes();
        into = workflow.wires().stream().collect(Collectors.groupingBy(Wire::to));
        outOf = workflow.wires().stream().collect(Collectors.groupingBy(Wire::from));
    }

    /** In the workflow's order. */
    public List<Wire> wiresInto(String id) {
        return into.getOrDefault(id, List.of());
    }

    /** These nodes and all that they depend on. */
    public Set<String> upstream(Collection<String> ids) {
        return reach(ids, into, Wire::from);
    }

    /** These nodes and all that depend on them. */
    public Set<String> downstream(Collection<String> ids) {
        return reach(ids, outOf, Wire::to);
    }

    /**
     * The nodes, each after those that it depends on: urgent ones as early as they can be, the others as listed. Nodes
     * on or after a cycle are left out.
     */
    public List<Node> order(Predicate<Node> urgent) {
        Map<String, Integer> places = new HashMap<>();
        int[] waiting = new int[nodes.size()];
        PriorityQueue<Integer> ready =
                new PriorityQueue<>(Comparator.comparing((Integer place) -> !urgent.test(nodes.get(place)))
                        .thenComparing(place -> place));
        for (int place = 0; place < nodes.size(); place++) {
            places.put(nodes.get(place).id(), place);
            waiting[place] = wiresInto(nodes.get(place).id()).size();
            if (waiting[place] == 0) {
                ready.add(place);
            }
        }
        List<Node> order = new ArrayList<>();
        while (!ready.isEmpty()) {
            Node next = nodes.get(ready.remove());
            order.add(next);
            for (Wire wire : outOf.getOrDefault(next.id(), List.of())) {
                Integer place = places.get(wire.to());
                if (place != null && --waiting[place] == 0) {
                    ready.add(place);
                }
            }
        }
        return order;
    }

    /** The ids along one cycle, in the direction of its wires, or none if there is no cycle. */
    public List<String> cycle() {
        Set<String> stuck = nodes.stream().map(Node::id).collect(Collectors.toCollection(HashSet::new));
        order(node -> false).forEach(node -> stuck.remove(node.id()));
        // Every stuck node waits for another, so walking backwards must come round.
        List<String> walk = new ArrayList<>();
        var next = nodes.stream().map(Node::id).filter(stuck::contains).findFirst();
        while (next.isPresent()) {
            String id = next.get();
            if (walk.contains(id)) {
                return List.copyOf(walk.subList(0, walk.indexOf(id) + 1));
            }
            walk.add(0, id);
            next = wiresInto(id).stream()
                    .map(Wire::from)
                    .filter(stuck::contains)
                    .findFirst();
        }
        return List.of();
    }

    private static Set<String> reach(
            Collection<String> ids, Map<String, List<Wire>> wires, Function<Wire, String> end) {
        Set<String> reached = new HashSet<>(ids);
        Deque<String> open = new ArrayDeque<>(ids);
        while (!open.isEmpty()) {
            for (Wire wire : wires.getOrDefault(open.remove(), List.of())) {
                if (reached.add(end.apply(wire))) {
                    open.add(end.apply(wire));
                }
            }
        }
        return reached;
    }
}
