package org.slush.solver.model;

import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.IntUnaryOperator;

/**
 * The solver's whole input.
 *
 * @param step the time step, or nothing for the automatic one
 * @param regions in the order painted
 */
public record Case(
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
        boolean spinCorrection,
        Contact contact,
        Output output,
        Source source) {

    public Case {
        materials = List.copyOf(materials);
        regions = List.copyOf(regions);
        openings = List.copyOf(openings);
        transitions = List.copyOf(transitions);
    }

    public Material material(int index) {
        return materials.get(index);
    }

    public List<String> materialNames() {
        return materials.stream().map(Material::name).toList();
    }

    /** The volume of one particle: the spacing to the power of the dimension. */
    public double particleVolume() {
        return spacing * (dimension > 1 ? spacing : 1) * (dimension > 2 ? spacing : 1);
    }

    /** Whether temperatures can change by conduction or a wall's flux. */
    public boolean hasHeat() {
        return materials.stream().anyMatch(material -> material.kind() != Kind.WALL && material.conductivity() > 0)
                || regions.stream().anyMatch(region -> region.heatFlux().isPresent());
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
