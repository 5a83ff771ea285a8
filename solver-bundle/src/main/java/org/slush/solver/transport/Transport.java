package org.slush.solver.transport;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.slush.solver.kernel.Lanes;
import org.slush.solver.model.Case;
import org.slush.solver.model.Kind;
import org.slush.solver.model.Material;
import org.slush.solver.model.Region;
import org.slush.solver.neighbors.BlockList;
import org.slush.solver.neighbors.Neighborhood;
import org.slush.solver.neighbors.Pairs;
import org.slush.solver.particles.Column;
import org.slush.solver.particles.Solids;
import org.slush.solver.particles.Tag;

/** The conduction of heat and the diffusion of solute, as far as a case has them. */
public final class Transport {
    private final Case setup;
    private final Neighborhood near;
    private final BlockList solidPairs;
    private final Optional<Field> heat;
    private final Optional<Field> solute;
    private final List<Field> fields = new ArrayList<>();
    private final List<Field> flowing = new ArrayList<>();
    private final Column fluidVolume;
    private final Column solidVolume;
    private final HeatFlux flux;

    public Transport(Case setup, Neighborhood near, Enthalpy enthalpy) {
        this.setup = setup;
        this.near = near;
        Solids solids = near.solids;
        solidPairs = new BlockList(near.solidClusters, near.solidClusters, near::listReach, near.team);
        fluidVolume = setup.openings().isEmpty() ? near.fluids.volume : near.fluids.scratch("conducting volume");
        solidVolume = solids.scratch("volume");
        flux = new HeatFlux(setup, near);
        double[] conductivity =
                setup.materials().stream().mapToDouble(Material::conductivity).toArray();
        heat = Optional.of(solids.temperature)
                .filter(solids::has)
                .map(used -> new Field(
                        setup,
                        near,
                        set -> set.temperature,
                        fluidVolume,
                        solidVolume,
                        conductivity,
                        Region::fixedTemperature,
                        enthalpy::absorb));
        Field.Uptake dissolve =
                (set, slot, material, amount) -> set.concentration.values()[slot] += amount;
        solute = Optional.of(solids.concentration)
                .filter(solids::has)
                .map(used -> new Field(
                        setup,
                        near,
                        set -> set.concentration,
                        fluidVolume,
                        solidVolume,
                        permeability(setup),
                        Region::fixedConcentration,
                        dissolve));
        heat.ifPresent(fields::add);
        solute.ifPresent(fields::add);
        heat.filter(field -> setup.hasHeat()).ifPresent(flowing::add);
        solute.filter(field -> setup.hasDiffusion()).ifPresent(flowing::add);
    }

    /** Returns rho0 D by material. A wall has no density, and takes that of the first other material that diffuses. */
    private static double[] permeability(Case setup) {
        double wallDensity = setup.materials().stream()
                .filter(material -> material.kind() != Kind.WALL && material.diffusivity() > 0)
                .mapToDouble(Material::density)
                .findFirst()
                .orElse(0);
        return setup.materials().stream()
                .mapToDouble(material ->
                        material.diffusivity() * (material.kind() == Kind.WALL ? wallDensity : material.density()))
                .toArray();
    }

    public Optional<Field> heat() {
        return heat;
    }

    public Optional<Field> solute() {
        return solute;
    }

    /** Follows a sort. */
    public void sorted() {
        fields.forEach(Field::sorted);
        flux.sorted();
        if (flowing.isEmpty()) {
            return;
        }
        Solids solids = near.solids;
        double[] tags = solids.tag.values();
        for (int slot = Lanes.FIRST; slot < solids.end(); slot++) {
            boolean rigid = Tag.kind(tags[slot]) == Kind.RIGID;
            solidVolume.set(
                    slot,
                    rigid
                            ? solids.mass.get(slot)
                                    / setup.material(Tag.material(tags[slot])).density()
                            : setup.particleVolume());
        }
        solidPairs.build(slot -> Tag.kind(tags[slot]) == Kind.WALL ? 0 : BlockList.UNGROUPED);
    }

    /** Sets the values that regions hold to those at a time. */
    public void hold(double time) {
        for (Field field : fields) {
            field.hold(time);
        }
    }

    /** Keeps the volumes that conduction uses, ahead of the new pressures of velocity openings. */
    public void keepVolumes() {
        if (!flowing.isEmpty() && !fluidVolume.equals(near.fluids.volume)) {
            System.arraycopy(near.fluids.volume.values(), 0, fluidVolume.values(), 0, near.fluids.end());
        }
    }

    /** Adds the flows between fluid particles, given the slopes of a batch of pairs. */
    public void addAmongFluids(Pairs pairs) {
        for (int k = 0; k < flowing.size(); k++) {
            Diffusion.add(pairs, flowing.get(k).fluid, flowing.get(k).fluid);
        }
    }

    /** Adds the flows between solid and fluid particles, given the slopes of a batch of pairs. */
    public void addAcrossSurfaces(Pairs pairs) {
        for (int k = 0; k < flowing.size(); k++) {
            Diffusion.add(pairs, flowing.get(k).solid, flowing.get(k).fluid);
        }
    }

    /** Adds the flows between the solid particles that are listed under one rod. */
    public void addAmongSolids(int rod, Pairs pairs) {
        int end = flowing.isEmpty() ? 0 : near.solidClusters.start(rod + 1);
        for (int start = near.solidClusters.start(rod); start < end; start += pairs.batch()) {
            if (pairs.findSlopes(solidPairs, rod, start)) {
                for (int k = 0; k < flowing.size(); k++) {
                    Diffusion.add(pairs, flowing.get(k).solid, flowing.get(k).solid);
                }
            }
        }
    }

    /** Advances the fields by their flows, through the step whose middle is at that time. */
    public void advance(double step, double middle) {
        heat.ifPresent(field -> flux.add(field, middle));
        for (Field field : fields) {
            field.advance(step);
        }
    }
}
