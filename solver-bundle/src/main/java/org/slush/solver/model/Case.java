package org.slush.solver.model;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * The solver's whole input.
 *
 * @param step the time step, or nothing for the automatic one
 * @param regions in the order painted
 * @param physics what the case says of the terms that have keys of their own
 */
public record Case(
        int format,
        String name,
        String description,
        int dimension,
        double spacing,
        Domain domain,
        double end,
        OptionalDouble step,
        List<Material> materials,
        List<Region> regions,
        List<Opening> openings,
        List<Transition> transitions,
        Scheme scheme,
        boolean spinCorrection,
        Contact contact,
        List<Physics> physics,
        Output output,
        Source source) {

    public Case {
        materials = List.copyOf(materials);
        regions = List.copyOf(regions);
        openings = List.copyOf(openings);
        transitions = List.copyOf(transitions);
        physics = List.copyOf(physics);
    }

    public Material material(int index) {
        return materials.get(index);
    }

    /** Returns the index of a material that the case has. */
    public int indexOf(String material) {
        return materialNames().indexOf(material);
    }

    public List<String> materialNames() {
        return materials.stream().map(Material::name).toList();
    }

    /** Returns the case's settings of one term, if it has that term. */
    public <T extends Physics> Optional<T> physics(Class<T> type) {
        for (Physics each : physics) {
            if (type.isInstance(each)) {
                return Optional.of(type.cast(each));
            }
        }
        return Optional.empty();
    }

    public boolean hasFreeSurface() {
        return physics(FreeSurface.class).isPresent();
    }

    /** Whether some particle is or may become rigid. */
    public boolean hasBodies() {
        return materialsInUse().stream().anyMatch(material -> material.kind() == Kind.RIGID);
    }

    public boolean isRobust() {
        return scheme == Scheme.ROBUST;
    }

    public Case withStep(OptionalDouble otherStep) {
        return with(otherStep, materials, regions, physics);
    }

    public Case withMatter(List<Material> otherMaterials, List<Region> otherRegions) {
        return with(step, otherMaterials, otherRegions, physics);
    }

    public Case withPhysics(List<Physics> otherPhysics) {
        return with(step, materials, regions, otherPhysics);
    }

    private Case with(
            OptionalDouble newStep, List<Material> newMaterials, List<Region> newRegions, List<Physics> newPhysics) {
        return new Case(
                format,
                name,
                description,
                dimension,
                spacing,
                domain,
                end,
                newStep,
                newMaterials,
                newRegions,
                openings,
                transitions,
                scheme,
                spinCorrection,
                contact,
                newPhysics,
                output,
                source);
    }

    /** Whether particles of one material may ever become another, or are of it. */
    public boolean mayBecome(int from, int to) {
        BitSet reached = new BitSet();
        reached.set(from);
        for (int round = 0; round < transitions.size(); round++) {
            for (Transition change : transitions) {
                if (reached.get(change.below()) || (change.reversible() && reached.get(change.above()))) {
                    reached.set(change.below());
                    reached.set(change.above());
                }
            }
        }
        return reached.get(to);
    }

    /** Returns the materials that particles start as, in regions or in openings, and that may become one material. */
    public IntStream sourcesOf(int material) {
        return IntStream.concat(
                        regions.stream().mapToInt(Region::material),
                        openings.stream().mapToInt(Opening::material))
                .distinct()
                .filter(first -> mayBecome(first, material));
    }

    /** Returns the materials that some particle is or may become. */
    public List<Material> materialsInUse() {
        return IntStream.range(0, materials.size())
                .filter(index -> sourcesOf(index).findAny().isPresent())
                .mapToObj(this::material)
                .toList();
    }

    /** Returns the fluids among the {@link #materialsInUse}. */
    public List<Material.Fluid> fluidsInUse() {
        return materialsInUse().stream()
                .filter(Material.Fluid.class::isInstance)
                .map(Material.Fluid.class::cast)
                .toList();
    }

    /** Returns the density of the densest fluid in use, or 0. */
    public double highestFluidDensity() {
        return fluidsInUse().stream().mapToDouble(Material::density).max().orElse(0);
    }

    /** Whether a fluid is so much lighter than another that it yields to it, and may be squeezed without harm. */
    public boolean isGas(Material.Fluid fluid) {
        return fluid.density() < 0.2 * highestFluidDensity();
    }

    /** Returns the least density that a particle of a material may have at rest, since it keeps its first mass. */
    public double leastDensity(int material) {
        return sourcesOf(material)
                .mapToDouble(first -> material(first).density())
                .reduce(material(material).density(), Math::min);
    }

    /** Whether particles need a temperature: it flows, is given somewhere, or changes a material. */
    public boolean usesTemperature() {
        return hasHeat()
                || physics.stream().anyMatch(Physics::usesTemperature)
                || uses(
                        Transition.Field.TEMPERATURE,
                        Region::temperature,
                        Region::fixedTemperature,
                        Opening::temperature);
    }

    /** Whether particles need a concentration. */
    public boolean usesConcentration() {
        return hasDiffusion()
                || uses(
                        Transition.Field.CONCENTRATION,
                        Region::concentration,
                        Region::fixedConcentration,
                        Opening::concentration);
    }

    private boolean uses(
            Transition.Field field,
            Function<Region, Formula> initial,
            Function<Region, Optional<Formula>> fixed,
            Function<Opening, Optional<Formula>> entering) {
        return transitions.stream().anyMatch(change -> change.field() == field)
                || regions.stream()
                        .anyMatch(region -> !initial.apply(region).isZero()
                                || fixed.apply(region).isPresent())
                || openings.stream().anyMatch(opening -> entering.apply(opening).isPresent());
    }

    /** The volume of one particle: the spacing to the power of the dimension. */
    public double particleVolume() {
        return spacing * (dimension > 1 ? spacing : 1) * (dimension > 2 ? spacing : 1);
    }

    /** Whether temperatures can change by conduction or a source. */
    public boolean hasHeat() {
        return materials.stream().anyMatch(material -> material.kind() != Kind.WALL && material.conductivity() > 0)
                || hasHeatSources();
    }

    /** Whether anything but held values adds or takes heat, so that temperatures may pass all that the case gives. */
    public boolean hasHeatSources() {
        return regions.stream().anyMatch(region -> region.heatFlux().isPresent())
                || physics.stream().anyMatch(Physics::heats);
    }

    /** Whether concentrations can change by diffusion. */
    public boolean hasDiffusion() {
        return materials.stream().anyMatch(material -> material.kind() != Kind.WALL && material.diffusivity() > 0);
    }

    /** Whether both describe one simulation, whatever their names, end, output and order of materials. */
    public boolean hasSamePhysicsAs(Case other) {
        IntUnaryOperator theirs = index -> other.materials.indexOf(material(index));
        return dimension == other.dimension
                && spacing == other.spacing
                && domain.equals(other.domain)
                && step.equals(other.step)
                && scheme == other.scheme
                && physics.equals(other.physics)
                && spinCorrection == other.spinCorrection
                && contact.equals(other.contact)
                && Set.copyOf(materials).equals(Set.copyOf(other.materials))
                && other.regions.equals(regions.stream()
                        .map(region -> region.withMaterial(theirs.applyAsInt(region.material())))
                        .toList())
                && other.openings.equals(openings.stream()
                        .map(opening -> opening.withMaterial(theirs.applyAsInt(opening.material())))
                        .toList())
                && other.transitions.equals(transitions.stream()
                        .map(change ->
                                change.between(theirs.applyAsInt(change.below()), theirs.applyAsInt(change.above())))
                        .toList());
    }
}
