package org.slush.app.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.slush.workflow.api.Attrs;
import org.slush.workflow.registry.NodeType;
import org.slush.workflow.registry.Port;
import org.slush.workflow.registry.Scalar;
import org.slush.workflow.registry.Setting;

/** Describes nodes from their metadata, for the terminal and for the manual. */
final class NodeReference {
    private static final String INTRODUCTION = """
            # Nodes

            This page is the output of `slush nodes --markdown`, which reads the nodes' own metadata. Names in the
            first column are those of [workflow files](workflows.md) and of `slush node`.

            """;

    private NodeReference() {}

    private record Row(String name, String role, String form, String fallback, String description) {}

    /** The node's name for a shell and for a folder, such as {@code shepard-field}. */
    static String shortName(NodeType type) {
        return type.label()
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{N}]+", "-")
                .replaceAll("^-|-$", "");
    }

    static String list(List<NodeType> types) {
        int width = types.stream().mapToInt(type -> type.label().length()).max().orElse(0) + 2;
        StringBuilder text = new StringBuilder();
        groups(types).forEach((group, members) -> {
            text.append(group).append('\n');
            members.forEach(type -> text.append("  ")
                    .append((type.label() + " ".repeat(width - type.label().length()) + summary(type)).strip())
                    .append('\n'));
        });
        return text.toString();
    }

    static String details(NodeType type) {
        StringBuilder text =
                new StringBuilder(type.label() + " (" + type.className() + ")\n" + type.description() + "\n");
        for (Row row : rows(type)) {
            text.append("\n  ")
                    .append(row.name())
                    .append(": ")
                    .append(row.role())
                    .append(", ")
                    .append(row.form());
            text.append(row.fallback().isEmpty() ? "" : "; default " + row.fallback());
            text.append('\n').append(row.description().indent(6));
        }
        return text.toString();
    }

    static String markdown(List<NodeType> types) {
        StringBuilder text = new StringBuilder(INTRODUCTION).append("| group | nodes |\n|---|---|\n");
        Map<String, List<NodeType>> groups = groups(types);
        groups.forEach((group, members) -> text.append("| " + group + " | "
                + members.stream()
                        .map(type -> "[" + cell(type.label()) + "](#" + shortName(type) + ")")
                        .collect(Collectors.joining(", "))
                + " |\n"));
        groups.forEach((group, members) -> {
            text.append("\n## ").append(group).append(" nodes\n");
            members.forEach(type -> text.append(section(type)));
        });
        return text.toString();
    }

    private static String section(NodeType type) {
        StringBuilder text = new StringBuilder(
                "\n### " + cell(type.label()) + "\n\n" + cell(type.description()) + " Class `" + type.className()
                        + "`.\n\n| name | is | value | default | meaning |\n|---|---|---|---|---|\n");
        for (Row row : rows(type)) {
            String fallback = row.fallback().isEmpty()
                    ? ""
                    : "`" + row.fallback().replace("|", "\\|").replace('\n', ' ') + "`";
            text.append("| `" + row.name() + "` | " + row.role() + " | " + cell(row.form()) + " | " + fallback + " | "
                    + cell(row.description()) + " |\n");
        }
        return text.toString();
    }

    private static List<Row> rows(NodeType type) {
        List<Row> rows = new ArrayList<>();
        for (Port port : type.inputs()) {
            String role = (port.required() ? "input" : "optional input") + (port.many() ? ", many" : "");
            rows.add(new Row(port.name(), role, port.kindsInWords(), "", port.description()));
        }
        for (Setting setting : type.settings()) {
            String role = setting.required() && setting.defaultValue().isEmpty() ? "required setting" : "setting";
            rows.add(new Row(setting.name(), role, form(setting), setting.defaultValue(), setting.description()));
        }
        for (Port port : type.outputs()) {
            rows.add(new Row(port.name(), "output", port.kindsInWords(), "", port.description()));
        }
        for (Scalar scalar : type.scalars()) {
            rows.add(new Row(
                    scalar.name(), "output", withDimension("scalar", scalar.dimension()), "", scalar.description()));
        }
        return rows;
    }

    private static String form(Setting setting) {
        if (!setting.choices().isEmpty()) {
            return "one of " + String.join(", ", setting.choices());
        }
        String form = switch (setting.type().getSimpleName()) {
            case "Boolean" -> "true or false";
            case "Double", "Float" -> "number";
            case "Byte", "Short", "Integer", "Long" -> "whole number";
            default -> setting.has(Attrs.FILE) ? "path" : "text";
        };
        return withDimension(form, setting.dimension());
    }

    private static String withDimension(String form, String dimension) {
        return dimension.isEmpty() ? form : form + " (" + dimension + ")";
    }

    private static String summary(NodeType type) {
        return type.description().replaceFirst("(?s)(?<=\\.) .*", "");
    }

    private static String cell(String text) {
        return text.replaceAll("[|*<\\\\]", "\\\\$0").replace('\n', ' ');
    }

    private static Map<String, List<NodeType>> groups(List<NodeType> types) {
        return types.stream().collect(Collectors.groupingBy(NodeType::group, LinkedHashMap::new, Collectors.toList()));
    }
}
