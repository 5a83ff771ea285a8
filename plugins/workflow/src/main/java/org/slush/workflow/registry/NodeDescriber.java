package org.slush.workflow.registry;

import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.scijava.Context;
import org.scijava.InstantiableException;
import org.scijava.MenuEntry;
import org.scijava.command.Command;
import org.scijava.command.CommandInfo;
import org.scijava.command.CommandModuleItem;
import org.scijava.module.ModuleItem;
import org.scijava.plugin.Attr;
import org.scijava.service.Service;
import org.scijava.util.ClassUtils;
import org.scijava.util.Types;
import org.slush.files.Numbers;
import org.slush.workflow.api.Attrs;
import org.slush.workflow.api.Kinds;

/** Turns a Command's SciJava metadata into a {@link NodeType}. */
final class NodeDescriber {
    private static final Set<String> PATH_KINDS =
            Set.of(Kinds.RESULTS, Kinds.FIELD, Kinds.TABLE, Kinds.PICTURE, Kinds.REPORT);

    private NodeDescriber() {}

    static NodeType describe(CommandInfo info, String version) throws InstantiableException {
        Command defaults = info.createInstance();
        if (!info.isValid()) {
            throw new InstantiableException(info.getProblems().get(0).getMessage());
        }
        List<Port> inputs = new ArrayList<>();
        List<Setting> settings = new ArrayList<>();
        for (ModuleItem<?> input : info.inputs()) {
            CommandModuleItem<?> item = (CommandModuleItem<?>) input;
            if (isPort(item)) {
                inputs.add(port(item));
            } else if (isPlain(item)) {
                settings.add(setting(item, defaults));
            } else if (item.isRequired() && !isInjected(item.getType())) {
                throw new InstantiableException("its input \"" + item.getName() + "\" is a "
                        + item.getType().getName() + ", but a workflow can give only text and primitives");
            }
        }
        List<Port> outputs = new ArrayList<>();
        List<Scalar> scalars = new ArrayList<>();
        for (ModuleItem<?> output : info.outputs()) {
            CommandModuleItem<?> item = (CommandModuleItem<?>) output;
            if (isPort(item)) {
                outputs.add(port(item));
            } else if (isPlain(item)) {
                String dimension = attrs(item).getOrDefault(Attrs.DIMENSION, Attrs.NONE);
                scalars.add(new Scalar(
                        item.getName(),
                        label(item),
                        text(item.getDescription()),
                        dimension.equals(Attrs.NONE) ? "" : dimension,
                        attrs(item).containsKey(Attrs.VARIES)));
            }
        }
        List<String> menu = menu(info);
        return new NodeType(
                info.getClassName(),
                version,
                info.getTitle().replaceFirst("\\.\\.\\.$", ""),
                menu.size() > 1 && !Set.of("Plugins", "Slush").contains(menu.get(menu.size() - 2))
                        ? menu.get(menu.size() - 2)
                        : "Other",
                text(info.getDescription()),
                info.is(Attrs.INSTANT) && !"false".equals(info.get(Attrs.INSTANT)),
                List.copyOf(inputs),
                List.copyOf(settings),
                List.copyOf(outputs),
                List.copyOf(scalars));
    }

    static List<String> menu(CommandInfo info) {
        return info.getMenuPath() == null
                ? List.of()
                : info.getMenuPath().stream().map(MenuEntry::getName).toList();
    }

    static boolean isInjected(Class<?> type) {
        return Service.class.isAssignableFrom(type) || type == Context.class;
    }

    /** A field's value as it stands in a workflow, or in a summary. */
    static String valueOf(Field field, Command command) {
        Object value = ClassUtils.getValue(field, command);
        return value instanceof Double number && Double.isFinite(number) ? Numbers.exact(number) : text(value);
    }

    private static boolean isPort(CommandModuleItem<?> item) {
        return item.getType() == String.class && !list(attrs(item), Attrs.KIND).isEmpty();
    }

    private static boolean isPlain(CommandModuleItem<?> item) {
        return item.getType() == String.class || Types.unbox(item.getType()).isPrimitive();
    }

    private static Port port(CommandModuleItem<?> item) {
        Map<String, String> attrs = attrs(item);
        List<String> kinds = list(attrs, Attrs.KIND);
        return new Port(
                item.getName(),
                label(item),
                text(item.getDescription()),
                kinds,
                item.isRequired(),
                attrs.containsKey(Attrs.MANY),
                PATH_KINDS.contains(kinds.get(0)) || attrs.containsKey(Attrs.FILE),
                list(attrs, Attrs.VARIES),
                list(attrs, Attrs.DISPENSABLE));
    }

    private static Setting setting(CommandModuleItem<?> item, Command defaults) {
        return new Setting(
                item.getName(),
                label(item),
                text(item.getDescription()),
                Types.box(item.getType()),
                valueOf(item.getField(), defaults),
                item.isRequired(),
                List.of(item.getParameter().choices()),
                attrs(item));
    }

    private static Map<String, String> attrs(CommandModuleItem<?> item) {
        Map<String, String> attrs = new HashMap<>();
        for (Attr attr : item.getParameter().attrs()) {
            attrs.put(attr.name(), attr.value());
        }
        return Map.copyOf(attrs);
    }

    private static List<String> list(Map<String, String> attrs, String key) {
        return Arrays.stream(attrs.getOrDefault(key, "").split(","))
                .map(String::strip)
                .filter(part -> !part.isEmpty())
                .toList();
    }

    private static String label(CommandModuleItem<?> item) {
        return text(item.getLabel()).isEmpty() ? item.getName() : item.getLabel();
    }

    private static String text(@Nullable Object value) {
        return Objects.toString(value, "");
    }
}
