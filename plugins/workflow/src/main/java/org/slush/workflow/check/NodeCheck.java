package org.slush.workflow.check;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.slush.files.InputFiles;
import org.slush.files.Suggestions;
import org.slush.workflow.api.Attrs;
import org.slush.workflow.api.NodeContext;
import org.slush.workflow.api.NodeException;
import org.slush.workflow.graph.Node;
import org.slush.workflow.graph.ParameterValues;
import org.slush.workflow.graph.Wire;
import org.slush.workflow.registry.NodeRegistry;
import org.slush.workflow.registry.NodeType;
import org.slush.workflow.registry.Port;
import org.slush.workflow.registry.Setting;

/** Checks one node's type, settings and inputs. */
final class NodeCheck {
    private final Node node;
    private final NodeRegistry registry;
    private final ParameterValues parameters;
    private final InputFolder inputs;
    private final List<Fault> faults;

    private interface Test {
        void run() throws IOException;
    }

    NodeCheck(Node node, NodeRegistry registry, ParameterValues parameters, InputFolder inputs, List<Fault> faults) {
        this.node = node;
        this.registry = registry;
        this.parameters = parameters;
        this.inputs = inputs;
        this.faults = faults;
    }

    /** Adds the node's faults to the list. The step is sound only if there are none. */
    Optional<Step> step(List<Wire> wires) {
        NodeType type = registry.find(node.type()).orElse(null);
        if (type == null) {
            faults.add(new Fault(node.id(), "", registry.whyMissing(node.type())));
            return Optional.empty();
        }
        List<String> known = type.inputNames();
        for (String name : node.settings().keySet()) {
            if (!known.contains(name)) {
                faults.add(new Fault(
                        node.id(), name, type.label() + " has no such setting." + Suggestions.remedy(name, known)));
            }
        }
        Map<String, String> settings = new LinkedHashMap<>();
        for (Setting setting : type.settings()) {
            attempt(setting.name(), () -> settings.put(setting.name(), value(setting)));
        }
        Map<String, String> given = new LinkedHashMap<>();
        for (Port port : type.inputs()) {
            // A wire whose input could not be worked out has its own fault, or comes from a missing plugin.
            if (wires.stream()
                    .noneMatch(wire ->
                            wire.input().equals(port.name()) || wire.input().isEmpty())) {
                attempt(port.name(), () -> given(port).ifPresent(text -> given.put(port.name(), text)));
            }
        }
        Step step = new Step(node.id(), type, settings, given, parameters.mentionedIn(settings.values()), wires);
        if (settings.size() == type.settings().size()) {
            attempt("", () -> registry.create(type).check(settings, new CheckContext(step, inputs)));
        }
        return Optional.of(step);
    }

    private String value(Setting setting) {
        String written = node.settings().get(setting.name());
        String value = setting.normalize(written == null ? setting.defaultValue() : parameters.substitute(written));
        if (setting.namesInput() && !value.isBlank()) {
            Path path = existing(value);
            if (setting.attr(Attrs.FILE).equals(Attrs.INPUT_FILE) && Files.isDirectory(path)) {
                throw NodeException.badInput(path + " is a folder, and a file is needed.");
            }
        }
        return value;
    }

    private Optional<String> given(Port port) {
        String text = parameters.substitute(node.settings().getOrDefault(port.name(), ""));
        if (text.isBlank()) {
            if (port.required()) {
                throw NodeException.badInput("this input (" + port.kindsInWords() + ") needs a wire, or a file name.");
            }
            return Optional.empty();
        }
        if (!Step.isContent(port, text)) {
            text.lines().forEach(this::existing);
        }
        return Optional.of(text);
    }

    private Path existing(String name) {
        Path path = inputs.find(name);
        if (!Files.exists(path)) {
            throw InputFiles.unreadable(path, new NoSuchFileException(name));
        }
        return path;
    }

    private void attempt(String field, Test test) {
        try {
            test.run();
        } catch (IOException | RuntimeException | LinkageError e) {
            Failure failure = Failure.of(e);
            faults.add(new Fault(node.id(), field.isEmpty() ? failure.setting() : field, failure.message()));
        }
    }

    /** What a node gets while it judges its settings. Its warnings come again when it runs. */
    private record CheckContext(Step step, InputFolder inputs) implements NodeContext {
        @Override
        public String name() {
            return step.id();
        }

        @Override
        public Path workFolder() {
            throw new IllegalStateException("A node has no work folder while its settings are checked");
        }

        @Override
        public Path baseFolder() {
            return inputs.base();
        }

        @Override
        public Path inputFile(String name) {
            return inputs.find(name);
        }

        @Override
        public Map<String, Double> parameters() {
            return step.parameters();
        }

        @Override
        public void progress(double fraction, String text) {}

        @Override
        public void warn(String message) {}

        @Override
        public boolean isCanceled() {
            return false;
        }
    }
}
