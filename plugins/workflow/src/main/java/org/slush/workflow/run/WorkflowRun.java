package org.slush.workflow.run;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.slush.files.BadInputException;
import org.slush.workflow.check.Failure;
import org.slush.workflow.check.Plan;
import org.slush.workflow.check.Step;
import org.slush.workflow.graph.Node;
import org.slush.workflow.graph.Topology;
import org.slush.workflow.hash.FileHashes;
import org.slush.workflow.registry.NodeRegistry;
import org.slush.workflow.registry.NodeType;

/** One run of a plan. See {@link Executor#run}. */
final class WorkflowRun {
    private final Plan plan;
    private final RunOptions options;
    private final NodeRegistry registry;
    private final FileHashes hashes;
    private final ResultStore store;
    private final Results results;
    private final ManifestWriter manifest;
    private final Map<String, NodeStatus> statuses = new LinkedHashMap<>();

    WorkflowRun(Plan plan, RunOptions options, NodeRegistry registry, FileHashes hashes) {
        this.plan = plan;
        this.options = options;
        this.registry = registry;
        this.hashes = hashes;
        store = new ResultStore(options.out(), plan.inputs(), hashes);
        results = new Results(options.out());
        manifest = new ManifestWriter(plan, options.out(), hashes);
    }

    RunReport run() throws IOException {
        List<String> all = plan.workflow().nodes().stream().map(Node::id).toList();
        Set<String> wanted =
                new Topology(plan.workflow()).upstream(options.targets().isEmpty() ? all : options.targets());
        Map<String, NodeStatus> incomplete = Executor.incomplete(plan);
        incomplete.keySet().retainAll(wanted);
        if (!incomplete.isEmpty()) {
            incomplete.forEach(this::set);
            return new RunReport(incomplete);
        }
        if (plan.inputs().base().startsWith(options.out().resolve(Manifest.FILES))) {
            throw new BadInputException(
                    "a run cannot write over the manifest that it comes from. Choose another --out.");
        }
        List<Step> steps =
                plan.steps().stream().filter(step -> wanted.contains(step.id())).toList();
        steps.forEach(step -> statuses.put(step.id(), NodeStatus.of(NodeState.READY)));
        // Nodes after a cycle are no steps, and must not count as done.
        all.stream().filter(wanted::contains).forEach(id -> statuses.putIfAbsent(id, NodeStatus.of(NodeState.READY)));
        for (Step step : steps) {
            store.requireOurs(step.id());
        }
        OutputLock lock = OutputLock.take(options.out(), List.of(Manifest.NAME, Manifest.FILES));
        try (lock) {
            for (Step step : steps) {
                if (!options.cancellation().isCanceled() && results.areReadyFor(step)) {
                    set(step.id(), attempt(step));
                }
            }
            RunReport report = new RunReport(statuses);
            manifest.write(report.word(), statuses);
            return report;
        }
    }

    private NodeStatus attempt(Step step) {
        try {
            String key = results.key(step);
            Optional<Receipt> cached = store.claim(step.id(), key, this::abandon);
            cached.ifPresent(found ->
                    found.warnings().forEach(text -> options.listener().warned(step.id(), text)));
            Receipt receipt = cached.isPresent() ? cached.get() : compute(step, key);
            results.add(step, receipt);
            manifest.add(step, receipt);
            return results.done(step, receipt, cached.isPresent());
        } catch (InterruptedException e) {
            options.cancellation().cancel();
            return NodeStatus.of(NodeState.CANCELED);
        } catch (IOException | RuntimeException | LinkageError | OutOfMemoryError | StackOverflowError e) {
            if (e instanceof CancellationException || options.cancellation().isCanceled()) {
                return NodeStatus.of(NodeState.CANCELED);
            }
            // The files that a failed node read are needed to reproduce its failure.
            store.receipt(step.id()).ifPresent(receipt -> manifest.add(step, receipt));
            return NodeStatus.of(NodeState.FAILED, Failure.of(e));
        }
    }

    private Receipt compute(Step step, String key) throws IOException {
        set(step.id(), NodeStatus.of(NodeState.RUNNING));
        if (!step.type().instant()) {
            manifest.writeIfInputsAreNew(statuses);
        }
        Receipt receipt = new NodeRun(step, key, plan.inputs(), options, hashes, store)
                .run(registry.create(step.type()), results.wired(step));
        store.write(step.id(), receipt);
        return receipt;
    }

    private void abandon(String className, Path folder) throws IOException, InterruptedException {
        Optional<NodeType> type = registry.find(className);
        if (type.isPresent()) {
            registry.create(type.get()).abandon(folder);
        }
    }

    private void set(String id, NodeStatus status) {
        statuses.put(id, status);
        options.listener().changed(id, status);
    }
}
