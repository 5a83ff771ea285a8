package org.slush.imagej;

import java.util.stream.Collectors;

/** Fits text to ImageJ's dialogs, which wrap nothing. */
final class Messages {
    private Messages() {}

    /** Breaks long lines at spaces. */
    static String wrapped(String text) {
        return text.lines()
                .map(line -> line.replaceAll("(?=.{91})(.{1,90}|\\S+) ", "$1\n"))
                .collect(Collectors.joining("\n"));
    }

    static String html(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;");
    }
}
