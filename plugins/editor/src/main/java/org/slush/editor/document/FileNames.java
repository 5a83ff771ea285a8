package org.slush.editor.document;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import org.slush.workflow.graph.Node;
import org.slush.workflow.graph.Workflow;
import org.slush.workflow.registry.NodeRegistry;
import org.slush.workflow.registry.NodeType;
import org.slush.workflow.registry.Setting;

/** The names of input files in settings, which start in the workflow's folder. */
public final class FileNames {
    private FileNames() {}

    /** Names a file relative to the folder if it lies inside, so that the two can be moved together. */
    public static String setting(Path file, Path baseFolder) {
        Path whole = file.toAbsolutePath().normalize();
        boolean inside = whole.startsWith(baseFolder) && !whole.equals(baseFolder);
        return literal(
                inside ? baseFolder.relativize(whole).toString().replace(File.separatorChar, '/') : whole.toString());
    }

    /** Keeps a dollar sign from being read as the start of a parameter. */
    public static String literal(String text) {
        return text.replace("$", "$$");
    }

    /** The workflow for saving in another folder: its settings still name the same files. */
    public static Workflow rebased(Workflow workflow, NodeRegistry registry, Path from, Path to) {
        if (from.equals(to)) {
            return workflow;
        }
        return workflow.withNodes(workflow.nodes().stream()
                .map(node -> registry.find(node.type())
                        .map(type -> rebased(node, type, from, to))
                        .orElse(node))
                .toList());
    }

    private static Node rebased(Node node, NodeType type, Path from, Path to) {
        Node moved = node;
        for (String name : type.inputNames()) {
            if (type.setting(name).map(Setting::namesInput).orElse(true)) {
                Optional<Path> file = existing(node.settings().getOrDefault(name, ""), from);
                if (file.isPresent()) {
                    moved = moved.withSetting(name, setting(file.get(), to));
                }
            }
        }
        return moved;
    }

    private static Optional<Path> existing(String text, Path baseFolder) {
        try {
            return Optional.of(baseFolder.resolve(text.replace("$$", "$")))
                    .filter(file -> !text.isBlank() && Files.exists(file));
        } catch (InvalidPathException noFileName) {
            return Optional.empty();
        }
    }
}
