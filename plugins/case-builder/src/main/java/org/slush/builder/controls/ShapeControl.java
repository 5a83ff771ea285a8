package org.slush.builder.controls;

import java.util.List;
import java.util.Optional;
import javax.swing.JComponent;
import javax.swing.JTextField;
import org.scijava.plugin.Plugin;
import org.slush.files.BadInputException;
import org.slush.files.Yaml;
import org.slush.files.YamlNode;
import org.slush.workflow.api.SettingContext;
import org.slush.workflow.api.SettingControl;

/** A choice of shape, with a form for its arguments and for the shapes within it. */
@Plugin(type = SettingControl.class, name = Controls.SHAPE)
public final class ShapeControl implements SettingControl {
    @Override
    public JComponent create(SettingContext context) {
        return create(context, List.of(ShapeKind.ALL));
    }

    /** Offers these words besides the true shapes. Text that the form cannot show is left to be edited as text. */
    static JComponent create(SettingContext context, List<ShapeKind> words) {
        Relay changed = new Relay();
        Optional<YamlNode> given = parse(context.text());
        if (given.isEmpty()) {
            JTextField text = Widgets.field("shape", context.text(), changed);
            changed.to(() -> context.onChange(text.getText()));
            return text;
        }
        ShapeForm form = new ShapeForm(Surroundings.of(context), words, given.get(), changed);
        changed.to(() -> context.onChange(form.value().map(Yaml::inline).orElse("")));
        return form.component();
    }

    private static Optional<YamlNode> parse(String text) {
        try {
            return Optional.of(Yaml.parse(text, ""))
                    .filter(node -> text.isBlank() || ShapeKind.of(node).isPresent());
        } catch (BadInputException e) {
            return Optional.empty();
        }
    }
}
