package org.slush.solver.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;

/** Checks an error against its tolerance and prints both, so that a test run is also the record of its accuracy. */
final class Measured {
    private Measured() {}

    static void error(String what, double error, double tolerance) {
        System.out.printf(Locale.ROOT, "measured: %s: %.3g (tolerance %.3g)%n", what, error, tolerance);
        assertThat(Math.abs(error)).as(what).isLessThanOrEqualTo(tolerance);
    }

    /** Returns the largest magnitude; there must be some. */
    static <T> double largest(List<T> items, ToDoubleFunction<T> value) {
        return items.stream()
                .mapToDouble(item -> Math.abs(value.applyAsDouble(item)))
                .max()
                .orElseThrow();
    }

    /** Returns the largest difference of any quantity between two sets of the same particles, over its largest value. */
    static double difference(List<Particle> one, List<Particle> other) {
        assertThat(identities(other)).isEqualTo(identities(one));
        List<List<ToDoubleFunction<Particle>>> quantities = List.of(
                List.of(
                        p -> p.position().x(),
                        p -> p.position().y(),
                        p -> p.position().z()),
                List.of(
                        p -> p.velocity().x(),
                        p -> p.velocity().y(),
                        p -> p.velocity().z()),
                List.of(Particle::density),
                List.of(Particle::pressure),
                List.of(Particle::temperature),
                List.of(Particle::concentration));
        double worst = 0;
        for (List<ToDoubleFunction<Particle>> components : quantities) {
            double scale = Math.max(Double.MIN_NORMAL, largest(components, component -> largest(one, component)));
            for (ToDoubleFunction<Particle> component : components) {
                for (int k = 0; k < one.size(); k++) {
                    worst = Math.max(
                            worst,
                            Math.abs(component.applyAsDouble(one.get(k)) - component.applyAsDouble(other.get(k)))
                                    / scale);
                }
            }
        }
        return worst;
    }

    private static List<List<Object>> identities(List<Particle> particles) {
        return particles.stream()
                .map(p -> List.<Object>of(p.id(), p.kind(), p.material(), p.body()))
                .toList();
    }
}
