package org.slush.analysis;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test a {@link Bench}. */
abstract class BenchTest {
    Bench bench;

    @BeforeEach
    void setUpBench(@TempDir Path scratch) throws IOException {
        bench = new Bench(scratch);
    }
}
