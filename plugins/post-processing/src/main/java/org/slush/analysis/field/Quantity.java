package org.slush.analysis.field;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.slush.solver.model.Kind;
import org.slush.solver.results.ParticleColumns;

/** A number that every particle has. */
public enum Quantity {
    VX("vx"),
    VY("vy"),
    VZ("vz"),
    SPEED("speed"),
    PRESSURE("pressure"),
    DENSITY("density"),
    TEMPERATURE("temperature"),
    CONCENTRATION("concentration"),
    /** 1 in the fluid that a solid turns into, and 0 in all else. */
    MELT_FRACTION("melt fraction");

    private final String word;

    Quantity(String word) {
        this.word = word;
    }

    public static Optional<Quantity> named(String word) {
        return Arrays.stream(values())
                .filter(quantity -> quantity.word.equals(word))
                .findFirst();
    }

    /** The components of the velocity in a case of the given dimension. */
    public static List<Quantity> velocity(int dimension) {
        return List.of(VX, VY, VZ).subList(0, dimension);
    }

    /** The name in settings and in pictures. */
    public String word() {
        return word;
    }

    public double of(Run run, ParticleColumns particles, int index) {
        return switch (this) {
            case VX -> particles.velocity(index, 0);
            case VY -> particles.velocity(index, 1);
            case VZ -> particles.velocity(index, 2);
            case SPEED -> {
                double x = particles.velocity(index, 0);
                double y = particles.velocity(index, 1);
                double z = particles.velocity(index, 2);
                yield Math.sqrt(x * x + y * y + z * z);
            }
            case PRESSURE -> particles.pressure(index);
            case DENSITY -> particles.density(index);
            case TEMPERATURE -> particles.temperature(index);
            case CONCENTRATION -> particles.concentration(index);
            case MELT_FRACTION -> particles.kind(index) != Kind.RIGID && run.melts(particles.material(index)) ? 1 : 0;
        };
    }
}
