package org.slush.builder;

import java.lang.reflect.Field;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.scijava.plugin.Parameter;
import org.scijava.util.ClassUtils;
import org.slush.solver.casefile.CaseFile;
import org.slush.workflow.api.NodeContext;

/** Runs case nodes one after another, as a workflow would. */
final class Chain implements NodeContext {
    private final Path folder;
    private final Map<String, Double> parameters;
    private final List<String> warnings = new ArrayList<>();
    private String text = "";

    Chain(Path folder, Map<String, Double> parameters) {
        this.folder = folder;
        this.parameters = parameters;
    }

    /** Runs a node with settings given as name, value, name, value. */
    Chain then(CaseSource node, Object... settings) {
        if (node instanceof CaseStep) {
            set(node, "input", text);
        }
        for (int i = 0; i < settings.length; i += 2) {
            set(node, (String) settings[i], settings[i + 1]);
        }
        node.run(this);
        text = (String) get(node, "output");
        return this;
    }

    String text() {
        return text;
    }

    List<String> warnings() {
        return warnings;
    }

    CaseFile file() {
        return CaseFile.parse(text, "case", Path.of(""), Map.of());
    }

    static Object get(Object node, String name) {
        return ClassUtils.getValue(field(node, name), node);
    }

    private static void set(Object node, String name, Object value) {
        ClassUtils.setValue(field(node, name), node, value);
    }

    private static Field field(Object node, String name) {
        return ClassUtils.getAnnotatedFields(node.getClass(), Parameter.class).stream()
                .filter(field -> field.getName().equals(name))
                .findFirst()
                .orElseThrow();
    }

    @Override
    public String name() {
        return "node";
    }

    @Override
    public Path workFolder() {
        return folder;
    }

    @Override
    public Path baseFolder() {
        return folder;
    }

    @Override
    public Map<String, Double> parameters() {
        return parameters;
    }

    @Override
    public void progress(double fraction, String progress) {}

    @Override
    public void warn(String message) {
        warnings.add(message);
    }

    @Override
    public boolean isCanceled() {
        return false;
    }
}
