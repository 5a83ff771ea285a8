package org.slush.solver.model;

import java.util.Optional;

/**
 * An inlet or outlet.
 *
 * @param material an index into {@link Case#materials}: the fluid that enters
 * @param shape picks among the domain's cells on the side
 * @param value the speed into the domain, or the pressure
 * @param temperature of what enters
 * @param concentration of what enters
 */
public record Opening(
        String name,
        Side side,
        int material,
        Shape shape,
        Type type,
        Formula value,
        Optional<Formula> temperature,
        Optional<Formula> concentration) {

    /** What an opening prescribes. */
    public enum Type {
        VELOCITY,
        PRESSURE
    }

    Opening withMaterial(int index) {
        return new Opening(name, side, index, shape, type, value, temperature, concentration);
    }
}
