package org.slush.files;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.snakeyaml.engine.v2.api.DumpSettings;
import org.snakeyaml.engine.v2.api.StreamDataWriter;
import org.snakeyaml.engine.v2.common.FlowStyle;
import org.snakeyaml.engine.v2.common.ScalarStyle;
import org.snakeyaml.engine.v2.emitter.Emitter;
import org.snakeyaml.engine.v2.events.DocumentEndEvent;
import org.snakeyaml.engine.v2.events.DocumentStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.ImplicitTuple;
import org.snakeyaml.engine.v2.events.MappingEndEvent;
import org.snakeyaml.engine.v2.events.MappingStartEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.events.SequenceEndEvent;
import org.snakeyaml.engine.v2.events.SequenceStartEvent;
import org.snakeyaml.engine.v2.events.StreamEndEvent;
import org.snakeyaml.engine.v2.events.StreamStartEvent;

/** Lays a tree out as people write it: a block at the top, and one line for each collection that fits. */
final class YamlWriter {
    private static final int ONE_LINE = 100;

    private final List<Event> events = new ArrayList<>();

    private YamlWriter() {}

    static String write(YamlNode root, boolean inline) {
        YamlWriter writer = new YamlWriter();
        writer.events.add(new StreamStartEvent());
        writer.events.add(new DocumentStartEvent(false, Optional.empty(), Map.of()));
        writer.add(root, inline, 0);
        writer.events.add(new DocumentEndEvent(false));
        writer.events.add(new StreamEndEvent());
        DumpSettings settings = DumpSettings.builder()
                .setSplitLines(false)
                .setWidth(Integer.MAX_VALUE)
                .setIndicatorIndent(2)
                .setIndentWithIndicator(true)
                .build();
        Output output = new Output();
        Emitter emitter = new Emitter(settings, output);
        writer.events.forEach(emitter::emit);
        return output.text.toString();
    }

    private void add(YamlNode node, boolean inFlow, int depth) {
        if (node instanceof YamlScalar scalar) {
            scalar(scalar.isNull() ? "null" : scalar.text(), scalar.quoted(), inFlow);
            return;
        }
        boolean flow = inFlow || (depth > 0 && width(node) <= ONE_LINE && (depth > 1 || !holdsMappings(node)));
        FlowStyle style = flow ? FlowStyle.FLOW : FlowStyle.BLOCK;
        if (node instanceof YamlList list) {
            events.add(new SequenceStartEvent(Optional.empty(), Optional.empty(), true, style));
            list.items().forEach(item -> add(item, flow, depth + 1));
            events.add(new SequenceEndEvent());
        } else if (node instanceof YamlMap map) {
            events.add(new MappingStartEvent(Optional.empty(), Optional.empty(), true, style));
            for (YamlMap.Entry entry : map.entries()) {
                scalar(entry.key(), entry.key().isEmpty() || entry.key().equals("<<"), true);
                add(entry.value(), flow, depth + 1);
            }
            events.add(new MappingEndEvent());
        }
    }

    private void scalar(String text, boolean quoted, boolean inFlow) {
        ScalarStyle style = quoted ? ScalarStyle.DOUBLE_QUOTED : ScalarStyle.PLAIN;
        if (text.chars().anyMatch(c -> Character.isISOControl(c) || c == 0x2028 || c == 0x2029 || c == 0xFEFF)) {
            boolean prose = !inFlow && text.matches("\\p{Graph}[\\p{Print}\n]*\\p{Graph}\n?");
            style = prose ? ScalarStyle.LITERAL : ScalarStyle.DOUBLE_QUOTED;
        }
        events.add(new ScalarEvent(Optional.empty(), Optional.empty(), new ImplicitTuple(true, true), text, style));
    }

    private static boolean holdsMappings(YamlNode node) {
        if (node instanceof YamlMap map) {
            return map.entries().stream().anyMatch(entry -> entry.value() instanceof YamlMap);
        }
        return node instanceof YamlList list && list.items().stream().anyMatch(YamlMap.class::isInstance);
    }

    private static long width(YamlNode node) {
        if (node instanceof YamlMap map) {
            return map.entries().stream()
                    .mapToLong(entry -> entry.key().length() + 4 + width(entry.value()))
                    .sum();
        }
        if (node instanceof YamlList list) {
            return list.items().stream().mapToLong(item -> 2 + width(item)).sum();
        }
        return ((YamlScalar) node).text().length();
    }

    private static final class Output implements StreamDataWriter {
        private final StringBuilder text = new StringBuilder();

        @Override
        public void write(String part) {
            text.append(part);
        }

        @Override
        public void write(String part, int offset, int length) {
            text.append(part, offset, offset + length);
        }
    }
}
