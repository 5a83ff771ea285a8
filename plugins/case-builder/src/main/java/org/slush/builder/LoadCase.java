package org.slush.builder;

import java.nio.file.Path;
import java.util.Map;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.slush.builder.controls.Controls;
import org.slush.builder.draft.Draft;
import org.slush.builder.draft.Keys;
import org.slush.files.InputFiles;
import org.slush.files.TextFiles;
import org.slush.files.Yaml;
import org.slush.files.YamlMap;
import org.slush.files.YamlNode;
import org.slush.solver.casefile.CaseDocuments;
import org.slush.solver.casefile.CaseFile;
import org.slush.workflow.api.Attrs;
import org.slush.workflow.api.NodeContext;
import org.slush.workflow.api.NodeException;

/** Reads a case file onto a wire. */
@Plugin(
        type = Command.class,
        headless = true,
        priority = 110,
        menuPath = "Plugins>Slush>Case>Load Case",
        description = "Reads a case file, to solve it or to add to it.",
        attrs = @Attr(name = Attrs.INSTANT))
public final class LoadCase extends CaseSource {
    @Parameter(
            label = "File",
            description = "The case file.",
            persist = false,
            attrs = {
                @Attr(name = Attrs.DIMENSION, value = Attrs.NONE),
                @Attr(name = Attrs.FILE, value = Attrs.INPUT_FILE),
                @Attr(name = Attrs.EXTENSIONS, value = "yaml,yml")
            })
    private String file = "";

    @Parameter(
            label = "Parameters",
            description = "New values for the case's parameters, as in dx = 0.01, end = 2. Write dx = dx to hand on the"
                    + " workflow's parameter.",
            required = false,
            persist = false,
            attrs = {
                @Attr(name = Attrs.DIMENSION, value = Attrs.NONE),
                @Attr(name = Attrs.CONTROL, value = Controls.PARAMETERS)
            })
    private String parameters = "";

    @Override
    String build(NodeContext context) {
        if (Keys.isBlank(file)) {
            throw NodeException.badSetting("file", "it needs the name of a case file.");
        }
        TextFiles.Text text = TextFiles.decode(InputFiles.bytes(context.inputFile(file), Yaml.MOST_BYTES), file);
        text.guess().ifPresent(guess -> context.warn(guess.toString()));
        YamlNode root = Yaml.parse(text.content(), file);
        if (root instanceof YamlMap typed) {
            String folder = file.replaceFirst("[^/\\\\]*$", "");
            root = CaseDocuments.mapFiles(
                    typed,
                    name -> context.inputFile(Path.of(name).isAbsolute() ? name : folder + name)
                            .toString());
        }
        Map<String, String> overrides = Draft.assignments(parameters, context);
        CaseFile loaded = CaseFile.draft(root, file, context.baseFolder(), overrides);
        loaded.warnings().forEach(warning -> context.warn(warning.toString()));
        YamlMap document = ((YamlMap) root).with("name", loaded.model().name());
        if (document.get("parameters").orElse(document) instanceof YamlMap values && !overrides.isEmpty()) {
            for (Map.Entry<String, String> override : overrides.entrySet()) {
                values = values.with(override.getKey(), override.getValue());
            }
            document = document.with("parameters", values);
        }
        return Yaml.write(CaseDocuments.ordered(document));
    }
}
