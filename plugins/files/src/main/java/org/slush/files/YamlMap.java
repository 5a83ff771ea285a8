package org.slush.files;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A mapping, in the order written. */
public record YamlMap(List<Entry> entries, int line) implements YamlNode {
    /** A key with its value, and the line of the key. */
    public record Entry(String key, YamlNode value, int line) {}

    public YamlMap {
        entries = List.copyOf(entries);
    }

    public static YamlMap empty() {
        return new YamlMap(List.of(), 0);
    }

    public Optional<YamlNode> get(String key) {
        return entries.stream()
                .filter(entry -> entry.key().equals(key))
                .findFirst()
                .map(Entry::value);
    }

    public List<String> keys() {
        return entries.stream().map(Entry::key).toList();
    }

    /** Returns this mapping with the key set: in its place if it is there, otherwise at the end. */
    public YamlMap with(String key, YamlNode value) {
        List<Entry> changed = new ArrayList<>(entries);
        int place = keys().indexOf(key);
        if (place < 0) {
            changed.add(new Entry(key, value, 0));
        } else {
            changed.set(place, new Entry(key, value, entries.get(place).line()));
        }
        return new YamlMap(changed, line);
    }

    public YamlMap with(String key, String text) {
        return with(key, YamlScalar.of(text));
    }

    public YamlMap without(String key) {
        return new YamlMap(
                entries.stream().filter(entry -> !entry.key().equals(key)).toList(), line);
    }

    @Override
    public String describe() {
        return entries.isEmpty()
                ? "empty"
                : "a mapping with the key " + Suggestions.quote(entries.get(0).key());
    }
}
