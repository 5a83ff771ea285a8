package org.slush.app.dispatch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.slush.solver.results.RunStatus;
import org.slush.solver.results.RunSummary;
import org.slush.solver.results.RunTable;
import org.slush.testing.Project;

/** Holds real ranks to the published and exact answers of {@code test-data/cases}, and to each other. */
class AcceptanceTest {
    private static final String EXPECTATIONS = ".expect.json";

    @TempDir
    private Path scratch;

    static Stream<Arguments> shortCases() throws IOException {
        Stream.Builder<Arguments> cases = Stream.builder();
        try (Stream<Path> files = Files.list(Project.testData("cases"))) {
            for (Path file : files.filter(name -> name.toString().endsWith(EXPECTATIONS))
                    .sorted()
                    .toList()) {
                String name = file.getFileName().toString().replace(EXPECTATIONS, "");
                if (expectations(name).has("quick") && expectations(name).has("checks")) {
                    cases.add(Arguments.of(name, 1)).add(Arguments.of(name, 3));
                }
            }
        }
        return cases.build();
    }

    @ParameterizedTest(name = "{0} on {1}")
    @MethodSource("shortCases")
    void meetsItsExpectations(String name, int ranks) throws Exception {
        JsonObject expected = expectations(name);
        Map<String, String> settings = new HashMap<>();
        if (expected.has("set")) {
            expected.getAsJsonObject("set").asMap().forEach((key, value) -> settings.put(key, value.getAsString()));
        }
        Solver solver = new Solver(name, settings);
        Results results = new Results(new Run(scratch));
        RunSummary summary = solver.solve(results.run(), ranks);
        assertThat(summary.status()).as(summary.message()).isEqualTo(RunStatus.FINISHED);
        assertThat(summary.rankFigures()).hasSize(ranks);
        assertThat(summary.vectorLanes()).isGreaterThan(1);
        for (JsonElement element : expected.getAsJsonArray("checks")) {
            JsonObject check = element.getAsJsonObject();
            for (Map.Entry<String, JsonElement> value :
                    check.getAsJsonObject("values").entrySet()) {
                assertThat(measure(results, solver.materials(), check, value.getKey()))
                        .as("%s of %s", value.getKey(), check)
                        .isCloseTo(
                                value.getValue().getAsDouble(),
                                within(check.get("tolerance").getAsDouble()));
            }
        }
    }

    @Test
    void anyNumberOfRanksGivesTheSameBodiesAndParticlesWithEveryFeatureActive() throws Exception {
        Results reference = everything(1);
        assertThat(reference.rows(RunTable.EVENTS)).isNotEmpty();
        for (int ranks : new int[] {2, 3, 5}) {
            everything(ranks).assertAgreesWith(reference, 1e-9);
        }
    }

    private Results everything(int ranks) throws Exception {
        Run run = new Run(scratch.resolve("on-" + ranks));
        RunSummary summary = new Solver("everything").solve(run, ranks, 200);
        assertThat(summary.steps()).as(summary.message()).isEqualTo(200);
        return new Results(run);
    }

    private static JsonObject expectations(String name) throws IOException {
        return JsonParser.parseString(Files.readString(Project.testData("cases/" + name + EXPECTATIONS)))
                .getAsJsonObject();
    }

    private static double measure(Results results, List<String> materials, JsonObject check, String column)
            throws IOException {
        if (check.has("particle_from")) {
            Double id = nearest(results.particles("first"), check.getAsJsonArray("particle_from"))
                    .get("id");
            return results.particles("last").stream()
                    .filter(particle -> particle.get("id").equals(id))
                    .findFirst()
                    .orElseThrow()
                    .get(column);
        }
        if (check.has("particle_near")) {
            return nearest(results.particles("last"), check.getAsJsonArray("particle_near"))
                    .get(column);
        }
        if (check.has("mean_of")) {
            int material = materials.indexOf(check.get("mean_of").getAsString());
            return results.particles("last").stream()
                    .filter(particle -> particle.get("material") == material)
                    .mapToDouble(particle -> particle.get(column))
                    .average()
                    .orElseThrow();
        }
        boolean body = check.has("body");
        String subject = check.get(body ? "body" : "material").getAsString();
        List<double[]> history = results.rows(body ? RunTable.BODIES : RunTable.TOTALS).stream()
                .filter(row -> row.get(body ? "name" : "material").equals(subject))
                .map(row -> new double[] {Double.parseDouble(row.get("time")), Double.parseDouble(row.get(column))})
                .toList();
        return interpolate(history, check.get("time").getAsDouble());
    }

    private static double interpolate(List<double[]> history, double time) {
        for (int i = 1; i < history.size(); i++) {
            double[] before = history.get(i - 1);
            double[] after = history.get(i);
            if (time <= after[0] * (1 + 1e-9)) {
                return before[1] + (after[1] - before[1]) * (time - before[0]) / (after[0] - before[0]);
            }
        }
        throw new AssertionError("The history ends before t = " + time + ".");
    }

    private static Map<String, Double> nearest(List<Map<String, Double>> particles, JsonArray point) {
        return particles.stream()
                .min(Comparator.comparingDouble(particle -> IntStream.range(0, point.size())
                        .mapToDouble(axis -> particle.get("" + "xyz".charAt(axis))
                                - point.get(axis).getAsDouble())
                        .map(offset -> offset * offset)
                        .sum()))
                .orElseThrow();
    }
}
