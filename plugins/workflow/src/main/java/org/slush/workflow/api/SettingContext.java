package org.slush.workflow.api;

import java.nio.file.Path;
import java.util.Optional;

/** What a {@link SettingControl} gets from the editor. */
public interface SettingContext {
    /** The setting's text. */
    String text();

    /** Reports an edit. */
    void onChange(String text);

    /** The folder in which relative file names start. */
    Path baseFolder();

    /** The value on the node's input port of this kind, such as the case so far, if it is known yet. */
    Optional<String> input(String kind);

    /** The text of another setting of the same node, by field name. */
    Optional<String> setting(String name);
}
