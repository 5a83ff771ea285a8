package org.slush.builder.controls;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Component;
import java.awt.Container;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.slush.builder.draft.SettingText;
import org.slush.solver.casefile.CaseFile;
import org.slush.solver.setup.Census;
import org.slush.workflow.api.SettingContext;
import org.slush.workflow.api.SettingControl;

class ControlsTest {
    private static final String CASE = """
            format: 1
            dimension: %d
            spacing: 0.1
            domain: {min: %s, max: %s}
            time: {end: 1, step: 0.1}
            materials: {ice: {type: solid, density: 1}, snow: {type: solid, density: 1}}
            """;

    /** A control with the editor's side of it. */
    private static final class Form implements SettingContext {
        private final String input;
        private final JComponent control;
        private String text;

        Form(SettingControl kind, int dimension, String text) {
            this.text = text;
            input = CASE.formatted(dimension, Collections.nCopies(dimension, -1), Collections.nCopies(dimension, 3));
            control = kind.create(this);
        }

        <T> List<T> find(Class<T> type, String name) {
            return partsOf(control)
                    .filter(part -> name.equals(part.getName()))
                    .map(type::cast)
                    .toList();
        }

        void type(String name, String typed) {
            find(JTextField.class, name).get(0).setText(typed);
        }

        private static Stream<Component> partsOf(Component part) {
            return Stream.concat(
                    Stream.of(part),
                    part instanceof Container holder
                            ? Arrays.stream(holder.getComponents()).flatMap(Form::partsOf)
                            : Stream.empty());
        }

        @Override
        public String text() {
            return text;
        }

        @Override
        public void onChange(String changed) {
            text = changed;
        }

        @Override
        public Path baseFolder() {
            return Path.of("");
        }

        @Override
        public Optional<String> input(String kind) {
            return Optional.of(input);
        }

        @Override
        public Optional<String> setting(String name) {
            return Optional.empty();
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void choosingAShapeGivesOneThatHoldsParticles(int dimension) throws Exception {
        SwingUtilities.invokeAndWait(() -> {
            Form form = new Form(new RegionControl(), dimension, "none");
            for (ShapeKind kind : EnumSet.range(ShapeKind.ENCLOSURE, ShapeKind.PACK)) {
                form.find(JComboBox.class, "shape kind").get(0).setSelectedItem(kind);
                assertThat(form.text).startsWith("{" + kind.key());
                String text = form.input + "regions: [{material: ice, shape: " + form.text + "}]";
                assertThat(Census.of(CaseFile.parse(text, form.text, Path.of(""), Map.of()))
                                .bodies())
                        .isPositive();
            }
        });
    }

    @Test
    void editingAShapeKeepsFormulasReferencesAndUnknownKeys() throws Exception {
        SwingUtilities.invokeAndWait(() -> {
            Form form = new Form(
                    new ShapeControl(),
                    2,
                    "{union: [{sphere: {center: [$a, 1], diameter: 1, later: 2}}, {enclosure: all}]}");
            form.type("diameter", "max(d, 2)");
            form.find(JCheckBox.class, "x-").get(0).doClick(0);
            assertThat(form.text)
                    .isEqualTo(
                            "{union: [{sphere: {center: [$a, 1], diameter: 'max(d, 2)', later: 2}}, {enclosure: [x+, y-, y+]}]}");
            form.find(JButton.class, "Remove this shape").get(0).doClick(0);
            form.find(JButton.class, "Add a shape").get(0).doClick(0);
            assertThat(form.text)
                    .isEqualTo("{union: [{enclosure: [x+, y-, y+]}, {sphere: {center: [1, 1], diameter: 1}}]}");
        });
    }

    @Test
    void vectorsAxesAndParametersAreTypedByField() throws Exception {
        SwingUtilities.invokeAndWait(() -> {
            Form vector = new Form(new VectorControl(), 3, "");
            vector.type("z", "if(t < 1, 0, -9.81)");
            assertThat(SettingText.entries(vector.text)).containsExactly("0", "0", "if(t < 1, 0, -9.81)");
            vector.type("x", "0,5");
            assertThat(SettingText.entries(vector.text)).containsExactly("0,5", "0", "if(t < 1, 0, -9.81)");

            Form axes = new Form(new AxesControl(), 3, "x");
            axes.find(JCheckBox.class, "z").get(0).doClick(0);
            assertThat(axes.text).isEqualTo("[x, z]");

            Form parameters = new Form(new ParametersControl(), 2, "{n: 4}");
            parameters.type("parameter value", "min(2, 3)");
            assertThat(parameters.text).isEqualTo("n = min(2, 3)");
        });
    }

    @Test
    void offersTheCasesMaterials() throws Exception {
        SwingUtilities.invokeAndWait(() -> {
            Form form = new Form(new MaterialControl(), 2, "solid");
            ((JComboBox<?>) form.control).setSelectedIndex(1);
            assertThat(form.text).isEqualTo("snow");
        });
    }
}
