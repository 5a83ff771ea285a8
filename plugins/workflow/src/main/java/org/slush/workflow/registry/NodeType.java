package org.slush.workflow.registry;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What the editor and the executor know of an installed node.
 *
 * @param version changes whenever the node's code does
 * @param group the submenu under Plugins > Slush
 * @param instant whether it is quick and writes nothing
 */
public record NodeType(
        String className,
        String version,
        String label,
        String group,
        String description,
        boolean instant,
        List<Port> inputs,
        List<Setting> settings,
        List<Port> outputs,
        List<Scalar> scalars) {

    public Optional<Port> input(String name) {
        return inputs.stream().filter(port -> port.name().equals(name)).findFirst();
    }

    public Optional<Port> output(String name) {
        return outputs.stream().filter(port -> port.name().equals(name)).findFirst();
    }

    public Optional<Setting> setting(String name) {
        return settings.stream().filter(setting -> setting.name().equals(name)).findFirst();
    }

    /** All that can be given a value: inputs, then settings. */
    public List<String> inputNames() {
        return Stream.concat(inputs.stream().map(Port::name), settings.stream().map(Setting::name))
                .toList();
    }

    public String simpleName() {
        return className.substring(Math.max(className.lastIndexOf('.'), className.lastIndexOf('$')) + 1);
    }
}
