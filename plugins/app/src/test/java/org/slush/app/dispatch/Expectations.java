package org.slush.app.dispatch;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.slush.solver.results.RunTable;
import org.slush.testing.Project;

/** The known answers of a case of {@code test-data/cases}, which its name is relative to. */
record Expectations(String name, JsonObject file) {
    private static final String ENDING = ".expect.json";

    static Expectations of(String name) throws IOException {
        String text = Files.readString(Project.testData("cases/" + name + ENDING));
        return new Expectations(name, JsonParser.parseString(text).getAsJsonObject());
    }

    /** Those of every case that must be solved to be checked. */
    static List<Expectations> all() throws IOException {
        Path cases = Project.testData("cases");
        List<Expectations> all = new ArrayList<>();
        try (Stream<Path> files = Files.walk(cases)) {
            for (Path file : files.filter(path -> path.toString().endsWith(ENDING))
                    .sorted()
                    .toList()) {
                all.add(of(cases.relativize(file).toString().replace(ENDING, "")));
            }
        }
        return all.stream().filter(each -> each.file.has("checks")).toList();
    }

    boolean isQuick() {
        return file.has("quick");
    }

    Solver solver() {
        Map<String, String> settings = new HashMap<>();
        if (file.has("set")) {
            file.getAsJsonObject("set").asMap().forEach((key, value) -> settings.put(key, value.getAsString()));
        }
        return new Solver(name, settings);
    }

    List<Answer> answers(Results results, List<String> materials) throws IOException {
        List<Answer> answers = new ArrayList<>();
        for (JsonElement element : file.getAsJsonArray("checks")) {
            JsonObject check = element.getAsJsonObject().deepCopy();
            JsonObject values = check.remove("values").getAsJsonObject();
            double tolerance = check.remove("tolerance").getAsDouble();
            for (String column : values.keySet()) {
                answers.add(new Answer(
                        column + " of " + check,
                        measure(results, materials, check, column),
                        values.get(column).getAsDouble(),
                        tolerance));
            }
        }
        return answers;
    }

    @Override
    public String toString() {
        return name;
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
            return Particles.of(results, "last", material).mean(column);
        }
        boolean body = check.has("body");
        String subject = check.get(body ? "body" : "material").getAsString();
        return Curve.of(results, body ? RunTable.BODIES : RunTable.TOTALS, subject, column)
                .at(check.get("time").getAsString());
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
