package org.slush.files;

import java.util.ArrayList;
import java.util.List;

/** A sequence. */
public record YamlList(List<YamlNode> items, int line) implements YamlNode {
    public YamlList {
        items = List.copyOf(items);
    }

    public static YamlList of(List<? extends YamlNode> items) {
        return new YamlList(List.copyOf(items), 0);
    }

    /** Returns this list with one more item at its end. */
    public YamlList with(YamlNode item) {
        List<YamlNode> longer = new ArrayList<>(items);
        longer.add(item);
        return new YamlList(longer, line);
    }

    @Override
    public String describe() {
        return "a list of " + items.size();
    }
}
