package org.slush.app.dispatch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.slush.solver.results.ParticleColumns;
import org.slush.solver.results.RunFolder;
import org.slush.solver.results.RunTable;

/** A run's particles and tables as rows of named values. */
record Results(Run run) {
    /** Columns that share a unit, and so a scale for relative errors: one of a vector's may be all but zero. */
    private static final List<String> PARTICLE_QUANTITIES =
            List.of("x y z", "vx vy vz", "mass", "density", "pressure", "temperature", "concentration");

    private static final List<String> BODY_QUANTITIES = List.of("time", "mass", "x y z", "vx vy vz", "wx wy wz");

    /** The particles at {@code first} or {@code last}, by id. */
    List<Map<String, Double>> particles(String when) throws IOException {
        ParticleColumns all = RunFolder.open(run.folder()).snapshot(when).read();
        return IntStream.range(0, all.count())
                .boxed()
                .sorted(Comparator.comparingLong(all::id))
                .map(i -> particle(all, i))
                .toList();
    }

    List<Map<String, String>> rows(RunTable table) throws IOException {
        List<Map<String, String>> rows = new ArrayList<>();
        RunFolder.open(run.folder()).scan(table, cells -> {
            Map<String, String> row = new HashMap<>();
            for (int i = 0; i < cells.size(); i++) {
                row.put(table.columns().get(i), cells.get(i));
            }
            rows.add(row);
        });
        return rows;
    }

    List<String> column(RunTable table, String name) throws IOException {
        return rows(table).stream().map(row -> row.get(name)).toList();
    }

    /** The same bodies and particles, with each quantity within a share of its largest value. */
    void assertAgreesWith(Results expected, double relative) throws IOException {
        for (String name : List.of("step", "event", "name", "other_name")) {
            assertThat(column(RunTable.EVENTS, name)).isEqualTo(expected.column(RunTable.EVENTS, name));
        }
        for (String name : List.of("body", "name", "particles")) {
            assertThat(column(RunTable.BODIES, name)).isEqualTo(expected.column(RunTable.BODIES, name));
        }
        assertClose(bodies(), expected.bodies(), BODY_QUANTITIES, relative);
        List<Map<String, Double>> ours = particles("last");
        List<Map<String, Double>> theirs = expected.particles("last");
        assertClose(ours, theirs, List.of("id", "kind", "material", "body"), 0);
        assertClose(ours, theirs, PARTICLE_QUANTITIES, relative);
    }

    private List<Map<String, Double>> bodies() throws IOException {
        List<Map<String, Double>> bodies = new ArrayList<>();
        for (Map<String, String> row : rows(RunTable.BODIES)) {
            Map<String, Double> numbers = new HashMap<>();
            row.keySet().stream()
                    .filter(column -> !RunTable.isText(column))
                    .forEach(column -> numbers.put(column, Double.valueOf(row.get(column))));
            bodies.add(numbers);
        }
        return bodies;
    }

    private static void assertClose(
            List<Map<String, Double>> actual,
            List<Map<String, Double>> expected,
            List<String> quantities,
            double relative) {
        assertThat(actual.size()).isEqualTo(expected.size()).isPositive();
        for (String quantity : quantities) {
            double scale = 0;
            double error = 0;
            for (String column : quantity.split(" ")) {
                for (int i = 0; i < expected.size(); i++) {
                    double value = expected.get(i).get(column);
                    scale = Math.max(scale, Math.abs(value));
                    error = Math.max(error, Math.abs(actual.get(i).get(column) - value));
                }
            }
            assertThat(error).as("the largest error in %s", quantity).isCloseTo(0, within(relative * scale));
        }
    }

    private static Map<String, Double> particle(ParticleColumns all, int i) {
        Map<String, Double> values = new HashMap<>(Map.of(
                "id", (double) all.id(i),
                "kind", (double) all.kind(i).ordinal(),
                "material", (double) all.material(i),
                "body", (double) all.body(i),
                "mass", all.mass(i),
                "density", all.density(i),
                "pressure", all.pressure(i),
                "temperature", all.temperature(i),
                "concentration", all.concentration(i)));
        for (int axis = 0; axis < 3; axis++) {
            values.put("" + "xyz".charAt(axis), all.position(i, axis));
            values.put("v" + "xyz".charAt(axis), all.velocity(i, axis));
        }
        return values;
    }
}
