package org.slush.builder.controls;

import java.util.Optional;
import java.util.function.Supplier;
import javax.swing.JComponent;
import org.slush.files.YamlNode;

/** A piece of a form, and the YAML that it stands for; nothing if it is left empty. */
interface Part {
    JComponent component();

    Optional<YamlNode> value();

    static Part of(JComponent component, Supplier<Optional<YamlNode>> value) {
        return new Part() {
            @Override
            public JComponent component() {
                return component;
            }

            @Override
            public Optional<YamlNode> value() {
                return value.get();
            }
        };
    }
}
