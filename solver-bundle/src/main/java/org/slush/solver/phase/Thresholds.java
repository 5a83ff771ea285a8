package org.slush.solver.phase;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.slush.solver.kernel.Lanes;
import org.slush.solver.model.Case;
import org.slush.solver.model.Kind;
import org.slush.solver.model.Transition;
import org.slush.solver.particles.Column;
import org.slush.solver.particles.ParticleSet;
import org.slush.solver.particles.Tag;
import org.slush.solver.threads.Team;

/** Finds the particles that are due to change material. */
final class Thresholds {
    /** A transition taken in one direction, and the value at which that happens. */
    record Crossing(int index, Transition transition, boolean upward, double at) {
        int target() {
            return upward ? transition.above() : transition.below();
        }

        boolean isThermal() {
            return transition.field() == Transition.Field.TEMPERATURE;
        }
    }

    /** A particle that is due. */
    record Due(int slot, Crossing crossing) {}

    private final Case setup;

    /** By material, with those first that a slowly changing field would reach first. */
    private final Crossing[][] crossings;

    Thresholds(Case setup) {
        this.setup = setup;
        crossings = new Crossing[setup.materials().size()][];
        Arrays.setAll(crossings, this::crossingsOf);
    }

    private Crossing[] crossingsOf(int material) {
        List<Crossing> found = new ArrayList<>();
        for (int index = 0; index < setup.transitions().size(); index++) {
            Transition change = setup.transitions().get(index);
            if (change.below() == material) {
                found.add(new Crossing(index, change, true, change.at() + change.hysteresis() / 2));
            }
            if (change.above() == material && change.reversible()) {
                found.add(new Crossing(index, change, false, change.at() - change.hysteresis() / 2));
            }
        }
        found.sort(Comparator.comparingDouble(crossing -> crossing.upward() ? crossing.at() : -crossing.at()));
        return found.toArray(Crossing[]::new);
    }

    /** Returns this rank's particles of a set that are due, in the order of their slots. */
    List<Due> find(ParticleSet set, Team team) {
        List<Due> due = new ArrayList<>();
        double[] tags = set.tag.values();
        team.split(Lanes.FIRST, set.end(), 8192, (worker, from, to) -> {
            for (int slot = from; slot < to; slot++) {
                if (Tag.isOwned(tags[slot], Kind.FLUID) || Tag.isOwned(tags[slot], Kind.RIGID)) {
                    for (Crossing crossing : crossings[Tag.material(tags[slot])]) {
                        if (isDue(set, slot, crossing)) {
                            synchronized (due) {
                                due.add(new Due(slot, crossing));
                            }
                            break;
                        }
                    }
                }
            }
        });
        due.sort(Comparator.comparingInt(Due::slot));
        return due;
    }

    private boolean isDue(ParticleSet set, int slot, Crossing crossing) {
        Column field = crossing.isThermal() ? set.temperature : set.concentration;
        double sign = crossing.upward() ? 1 : -1;
        double beyond = sign * (field.get(slot) - crossing.at());
        // While latent heat is taken up or given off the temperature stands at the threshold, unless it is held.
        return beyond > 0
                || (beyond == 0
                        && crossing.isThermal()
                        && sign * set.latent.get(slot) > crossing.transition().latentHeat());
    }

    /** Whether a particle's region holds its temperature. */
    boolean isHeld(ParticleSet set, int slot) {
        int region = Tag.region(set.tag.get(slot));
        return region != Tag.NO_REGION
                && setup.regions().get(region).fixedTemperature().isPresent();
    }
}
