package org.slush.testing;

import java.util.List;

/** Starts a program on an X server of its own. */
public final class XServer {
    private XServer() {}

    /** Returns {@code xvfb-run}, to be run with {@link #options} and then the program. */
    public static Program runner() {
        Packages.requireProgram("xauth", "xauth");
        return Program.of(Packages.requireProgram("xvfb", "xvfb-run"));
    }

    /** Each JVM seeks a free display from a number of its own, as two that seek at once would find the same one. */
    public static List<String> options(String server) {
        return List.of("-n", Long.toString(100 + ProcessHandle.current().pid() % 5000), "-a", "-s", server);
    }
}
