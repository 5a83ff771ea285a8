package org.slush.workflow.api;

import java.util.Optional;

/** Ends a node or a {@link Subcommand} with a message for the user, which is shown without a stack trace. */
public final class NodeException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final boolean badInput;
    private final String setting;

    private NodeException(String message, boolean badInput, String setting) {
        super(message);
        this.badInput = badInput;
        this.setting = setting;
    }

    /** The setting with this field name is wrong: status 2. The editor shows the message at the setting. */
    public static NodeException badSetting(String setting, String message) {
        return new NodeException(message, true, setting);
    }

    /** The input is wrong, but no one setting is to blame: status 2. */
    public static NodeException badInput(String message) {
        return new NodeException(message, true, "");
    }

    /** The input was acceptable, but the work failed: status 1. */
    public static NodeException failed(String message) {
        return new NodeException(message, false, "");
    }

    public boolean isBadInput() {
        return badInput;
    }

    public Optional<String> setting() {
        return setting.isEmpty() ? Optional.empty() : Optional.of(setting);
    }
}
