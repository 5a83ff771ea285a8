package org.slush.app;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The main workflow, coarse and short. */
final class FallingDisk {
    private FallingDisk() {}

    /** The arguments that run it from this installation or checkout. Later overrides win. */
    static Object[] quickly(Path home, Object out, Object... more) {
        List<Object> arguments = new ArrayList<>(List.of("run", home.resolve("workflows/falling-disk.slush.yaml")));
        arguments.addAll(List.of("--out", out, "--set", "dx=5e-4", "--set", "end=0.22"));
        arguments.addAll(List.of(more));
        return arguments.toArray();
    }
}
