package org.slush.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** Damaged input is either read or refused as bad input; any other exception fails the test. */
class FuzzTest {
    private static final int TRIES = Integer.getInteger("fuzz", 3000);

    @Test
    void yaml() {
        fuzz(
                "a: &x {b: [1, \"two\\u00e4\"], c: 'd'}\ne:\n  - *x\n  - <<: *x\nf: |\n  text\n",
                text -> Yaml.write(Yaml.parse(text, "f")));
    }

    @Test
    void tables() {
        fuzz("Title\n# x;y;name\n0,5;1.250,5;\"a\"\n2;3e4;b\n", text -> {
            CsvTable table = CsvTable.parse(text, "f", List.of("x"));
            for (int row = 0; row < table.rowCount(); row++) {
                for (int column = 0; column < table.header().size(); column++) {
                    table.value(row, column);
                }
            }
        });
    }

    private static void fuzz(String sample, Consumer<String> reader) {
        Random random = new Random(1);
        int refused = 0;
        for (int i = 0; i < TRIES; i++) {
            String text = Mutations.of(sample, random);
            try {
                reader.accept(text);
            } catch (BadInputException e) {
                assertThat(e.getMessage()).startsWith("f:");
                refused++;
            } catch (RuntimeException e) {
                throw new AssertionError("Crashed on:\n" + text, e);
            }
        }
        assertThat(refused).isBetween(1, TRIES - 1);
    }
}
