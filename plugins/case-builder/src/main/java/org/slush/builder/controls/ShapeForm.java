package org.slush.builder.controls;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import org.slush.files.YamlMap;
import org.slush.files.YamlNode;
import org.slush.files.YamlScalar;

/** The choice of a shape's kind, and below it that kind's arguments. Keys that it does not know are kept. */
final class ShapeForm implements Part {
    private final Surroundings surroundings;
    private final Runnable changed;
    private final JComboBox<ShapeKind> kinds = new JComboBox<>();
    private final JPanel panel = Widgets.column(List.of());
    /** What was entered for each kind, so that looking at another one loses nothing. */
    private final Map<ShapeKind, YamlNode> earlier = new EnumMap<>(ShapeKind.class);

    private final Map<String, Part> parts = new LinkedHashMap<>();
    private ShapeKind kind;
    private YamlMap given = YamlMap.empty();

    /** Offers {@code words} before the true shapes; a shape that is absent starts as the first choice. */
    ShapeForm(Surroundings surroundings, List<ShapeKind> words, YamlNode shape, Runnable changed) {
        this.surroundings = surroundings;
        this.changed = changed;
        Optional<ShapeKind> known = ShapeKind.of(shape);
        kind = known.orElse(words.isEmpty() ? ShapeKind.SPHERE : words.get(0));
        Arrays.stream(ShapeKind.values())
                .filter(choice -> !choice.isWord() || words.contains(choice) || choice == kind)
                .forEach(kinds::addItem);
        kinds.setName("shape kind");
        kinds.setMaximumRowCount(ShapeKind.values().length);
        // The longest label must not set the width of the settings panel.
        kinds.setPrototypeDisplayValue(ShapeKind.POLYGON);
        kinds.setSelectedItem(kind);
        kinds.addActionListener(event -> choose(kinds.getItemAt(kinds.getSelectedIndex())));
        show(known.isPresent() ? shape : kind.example(surroundings));
    }

    @Override
    public JComponent component() {
        return panel;
    }

    @Override
    public Optional<YamlNode> value() {
        if (kind.isWord()) {
            return Optional.of(YamlScalar.of(kind.key()));
        }
        YamlMap map = given;
        for (Map.Entry<String, Part> part : parts.entrySet()) {
            Optional<YamlNode> value = part.getValue().value();
            map = value.isPresent() ? map.with(part.getKey(), value.get()) : map.without(part.getKey());
        }
        return Optional.of(YamlMap.empty().with(kind.key(), map.get("").orElse(map)));
    }

    private void choose(ShapeKind chosen) {
        if (chosen != kind) {
            value().ifPresent(shape -> earlier.put(kind, shape));
            kind = chosen;
            show(earlier.getOrDefault(chosen, chosen.example(surroundings)));
            kinds.requestFocusInWindow();
            changed.run();
        }
    }

    private void show(YamlNode shape) {
        parts.clear();
        List<JComponent> rows = new ArrayList<>(List.of(kinds));
        if (shape instanceof YamlMap map) {
            YamlNode value = map.entries().get(0).value();
            String first = kind.arguments().get(0).key();
            // A file's name or a polygon's points may stand alone, without their key.
            given = value instanceof YamlMap keyed && !first.isEmpty()
                    ? keyed
                    : YamlMap.empty().with(first, value);
            ArgumentParts factory = new ArgumentParts(surroundings, changed);
            for (ShapeKind.Argument argument : kind.arguments()) {
                Part part = factory.create(argument, given.get(argument.key()));
                parts.put(argument.key(), part);
                rows.add(labelled(argument, part.component()));
            }
        }
        Widgets.stack(panel, rows);
    }

    private static JComponent labelled(ShapeKind.Argument argument, JComponent input) {
        String key = argument.key();
        if (key.isEmpty()) {
            return input;
        }
        JLabel label = new JLabel(
                key.substring(0, 1).toUpperCase(Locale.ROOT) + key.substring(1).replace('_', ' '));
        return switch (argument.input()) {
            case SHAPE, ROOM, POINTS -> Widgets.column(List.of(label, Widgets.indented(input)));
            default -> {
                label.setPreferredSize(new JLabel("Diameters ").getPreferredSize());
                yield Widgets.row(label, input, null);
            }
        };
    }
}
