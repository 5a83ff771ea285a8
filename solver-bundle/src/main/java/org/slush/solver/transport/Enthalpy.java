package org.slush.solver.transport;

import java.util.Arrays;
import org.slush.solver.model.Case;
import org.slush.solver.model.Material;
import org.slush.solver.model.Transition;
import org.slush.solver.particles.ParticleSet;
import org.slush.solver.particles.Tag;

/**
 * How a particle's temperature follows its specific enthalpy h = h0 + cp T + latent. At a threshold with latent heat
 * the temperature stands still while {@code latent} fills. Each material's h0 makes the enthalpies of the two sides of
 * a transition differ by its latent heat at its temperature, so no change of material makes or loses energy.
 */
public final class Enthalpy {
    private final double[] capacity;
    private final double[] base;

    /** By material, the temperatures that it cannot pass without latent heat. */
    private final double[] ceiling;

    private final double[] floor;

    public Enthalpy(Case setup) {
        capacity =
                setup.materials().stream().mapToDouble(Material::heatCapacity).toArray();
        base = new double[capacity.length];
        ceiling = new double[capacity.length];
        floor = new double[capacity.length];
        Arrays.fill(ceiling, Double.POSITIVE_INFINITY);
        Arrays.fill(floor, Double.NEGATIVE_INFINITY);
        int[] family = new int[capacity.length];
        Arrays.setAll(family, material -> material);
        for (Transition change : setup.transitions()) {
            if (change.field() == Transition.Field.TEMPERATURE) {
                link(change, family);
                if (change.latentHeat() > 0) {
                    ceiling[change.below()] = Math.min(ceiling[change.below()], change.at() + change.hysteresis() / 2);
                    if (change.reversible()) {
                        floor[change.above()] = Math.max(floor[change.above()], change.at() - change.hysteresis() / 2);
                    }
                }
            }
        }
    }

    /** Shifts h0 of the material above, and of all that are already tied to it. */
    private void link(Transition change, int[] family) {
        double shift = base[change.below()] + offset(change) - base[change.above()];
        int moved = family[change.above()];
        if (moved != family[change.below()]) {
            for (int material = 0; material < family.length; material++) {
                if (family[material] == moved) {
                    base[material] += shift;
                    family[material] = family[change.below()];
                }
            }
        }
    }

    /** Returns h0 above a transition less h0 below it. */
    private double offset(Transition change) {
        return change.latentHeat() + (capacity[change.below()] - capacity[change.above()]) * change.at();
    }

    /** Returns a particle's specific enthalpy. */
    public double of(ParticleSet set, int slot) {
        int material = Tag.material(set.tag.get(slot));
        return base[material] + capacity[material] * set.temperature.get(slot) + set.latent.get(slot);
    }

    /** Gives a particle of a material heat per unit mass. One with no heat capacity keeps its temperature. */
    void absorb(ParticleSet set, int slot, int material, double heat) {
        double cp = capacity[material];
        if (cp > 0) {
            double temperature = set.temperature.get(slot);
            double stored = set.latent.get(slot) + heat;
            double free = temperature + stored / cp;
            if (free > ceiling[material] || free < floor[material]) {
                double limit = free > ceiling[material] ? ceiling[material] : floor[material];
                set.temperature.set(slot, limit);
                set.latent.set(slot, stored + cp * (temperature - limit));
            } else {
                set.temperature.set(slot, free);
                set.latent.set(slot, 0);
            }
        }
    }

    /** Gives a particle that changes material the temperature at which it has the enthalpy that it had. */
    public void convert(ParticleSet set, int slot, Transition change, boolean upward) {
        int from = upward ? change.below() : change.above();
        int to = upward ? change.above() : change.below();
        double surplus = set.latent.get(slot)
                + (capacity[from] - capacity[to]) * (set.temperature.get(slot) - change.at())
                + (upward ? -change.latentHeat() : change.latentHeat());
        set.latent.set(slot, 0);
        absorb(set, slot, to, surplus);
    }
}
