package org.slush.app.dispatch;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.slush.solver.model.Kind;

/** Some particles of one snapshot. */
record Particles(List<Map<String, Double>> all) {
    /** Leaves out those that wait in an opening, outside the domain. */
    static Particles of(Results results, Object when, int material) throws IOException {
        return new Particles(results.particles(when.toString()))
                .where(each -> each.get("material") == material && each.get("kind") != Kind.BUFFER.ordinal());
    }

    Particles where(Predicate<Map<String, Double>> test) {
        return new Particles(all.stream().filter(test).toList());
    }

    DoubleStream values(ToDoubleFunction<Map<String, Double>> value) {
        return all.stream().mapToDouble(value);
    }

    double mean(ToDoubleFunction<Map<String, Double>> value) {
        return values(value).average().orElseThrow();
    }

    double mean(String column) {
        return mean(each -> each.get(column));
    }
}
