package org.slush.workflow;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.slush.workflow.check.InputFolder;
import org.slush.workflow.check.Overrides;
import org.slush.workflow.check.Plan;
import org.slush.workflow.graph.WorkflowFile;
import org.slush.workflow.registry.NodeRegistry;
import org.slush.workflow.run.Executor;
import org.slush.workflow.run.NodeState;
import org.slush.workflow.run.RunOptions;
import org.slush.workflow.run.RunReport;

/** A workflow of {@link TestNodes} in a scratch folder with an awkward name. */
public record Bench(Path base, Path out) {
    public static final NodeRegistry REGISTRY = NodeRegistry.of(Bench.class.getClassLoader());

    public static final String CHAIN = """
            format: 1
            parameters: {size: 1, factor: 1.5, colour: red}
            nodes:
              start: {type: Start, settings: {text: size, file: ../shapes/shape.stl, seed: 7}}
              work: {type: Work, settings: {factor: $factor}}
              draw: {type: Draw, settings: {colour: $colour}}
            wires:
              - start -> work -> draw
            """;

    public static Bench in(Path scratch, String workflow) throws IOException {
        Bench bench = new Bench(Files.createDirectories(scratch.resolve("Jörg's runs/case 1")), scratch.resolve("out"));
        Files.createDirectories(bench.shape().getParent());
        Files.writeString(bench.shape(), "cube");
        Files.writeString(bench.file(), workflow);
        return bench;
    }

    public Path file() {
        return base.resolve("test.slush.yaml");
    }

    public Path shape() {
        return base.resolveSibling("shapes/shape.stl");
    }

    /** Checked as the command line does, with overrides of the form {@code name=value}. */
    public Plan plan(String... overrides) {
        Map<String, String> values = new LinkedHashMap<>();
        for (String override : overrides) {
            values.put(override.split("=", 2)[0], override.split("=", 2)[1]);
        }
        WorkflowFile file = WorkflowFile.open(file());
        Plan plan = Plan.of(Overrides.apply(file.workflow(), values, REGISTRY), REGISTRY, InputFolder.at(base));
        plan.requireSound(file);
        return plan;
    }

    /** With a new executor, as a new process would have. */
    public RunReport run(String... overrides) throws IOException {
        return new Executor(REGISTRY).run(plan(overrides), RunOptions.into(out));
    }

    /** The nodes that did their work, rather than being reused. */
    public List<String> computed(String... overrides) throws IOException {
        return run(overrides).nodes().entrySet().stream()
                .filter(node -> node.getValue().state() == NodeState.DONE
                        && !node.getValue().reused())
                .map(Map.Entry::getKey)
                .toList();
    }

    public String read(String name) throws IOException {
        return Files.readString(out.resolve(name));
    }
}
