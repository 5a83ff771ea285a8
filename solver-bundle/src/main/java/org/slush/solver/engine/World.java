package org.slush.solver.engine;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.slush.solver.boundary.Extrapolation;
import org.slush.solver.boundary.Openings;
import org.slush.solver.boundary.Patches;
import org.slush.solver.boundary.Seal;
import org.slush.solver.boundary.SolidForces;
import org.slush.solver.boundary.SpinCorrection;
import org.slush.solver.boundary.Walls;
import org.slush.solver.domain.Decomposition;
import org.slush.solver.domain.Partition;
import org.slush.solver.domain.Space;
import org.slush.solver.fluid.Density;
import org.slush.solver.fluid.EquationOfState;
import org.slush.solver.fluid.FluidMotion;
import org.slush.solver.fluid.Momentum;
import org.slush.solver.fluid.Phases;
import org.slush.solver.kernel.Quintic;
import org.slush.solver.model.Case;
import org.slush.solver.model.Formula;
import org.slush.solver.model.Kind;
import org.slush.solver.model.Opening;
import org.slush.solver.model.Region;
import org.slush.solver.model.Transition;
import org.slush.solver.neighbors.Neighborhood;
import org.slush.solver.parallel.Communicator;
import org.slush.solver.particles.Features;
import org.slush.solver.particles.Fluids;
import org.slush.solver.particles.Solids;
import org.slush.solver.phase.PhaseChange;
import org.slush.solver.rigid.Assembly;
import org.slush.solver.rigid.Bodies;
import org.slush.solver.rigid.Body;
import org.slush.solver.rigid.BodyLoads;
import org.slush.solver.rigid.BodyMotion;
import org.slush.solver.rigid.Contact;
import org.slush.solver.rigid.Holds;
import org.slush.solver.rigid.Roster;
import org.slush.solver.setup.Lattice;
import org.slush.solver.threads.Team;
import org.slush.solver.transport.Enthalpy;
import org.slush.solver.transport.Transport;

/** One rank's state, and the parts of the method that act on it, wired together. {@link Stepper} runs them. */
final class World {
    final Case setup;
    final Communicator communicator;
    final Lattice lattice;
    final Space space;
    final Clock clock = new Clock();
    final Fluids fluids;
    final Solids solids;
    final Neighborhood near;
    final Partition partition;
    final Phases phases;
    final Density density;
    final EquationOfState state;
    final Momentum momentum;
    final FluidMotion fluidMotion;
    final Walls walls;
    final Seal seal;
    final Extrapolation extrapolation;
    final SolidForces solidForces;
    final SpinCorrection spinCorrection;
    final Openings openings;
    final Bodies bodies;
    final Roster roster;
    final Contact contact;
    final BodyLoads bodyLoads;
    final BodyMotion bodyMotion;
    final Enthalpy enthalpy;
    final Transport transport;
    final PhaseChange phaseChange;

    World(Case setup, Lattice lattice, Communicator communicator, Decomposition parts, int threads) {
        this.setup = setup;
        this.lattice = lattice;
        this.communicator = communicator;
        space = new Space(setup);
        Features features = features(setup);
        Quintic kernel = new Quintic(setup.dimension(), setup.spacing());
        fluids = new Fluids(features);
        solids = new Solids(features);
        near = new Neighborhood(
                fluids, solids, setup.spacing(), Partition.grid(space, parts, communicator.rank()), new Team(threads));
        partition = new Partition(communicator, space, parts, near);

        phases = new Phases(setup, near);
        density = new Density(near);
        state = new EquationOfState(near, phases);
        momentum = new Momentum(near, phases);
        fluidMotion = new FluidMotion(setup, near, phases);

        Patches patches = new Patches(setup, space, lattice);
        walls = new Walls(setup, space, solids);
        seal = new Seal(setup, space, lattice, fluids);
        extrapolation = new Extrapolation(near, phases);
        solidForces = new SolidForces(setup, near, phases);
        spinCorrection = new SpinCorrection(near, phases);
        openings = new Openings(setup, near, kernel, patches, state);

        bodies = new Bodies(communicator, space, solids);
        roster = new Roster(lattice.bodyNames(), setup.materialNames(), communicator.rank() == 0);
        contact = new Contact(near, patches, setup.spacing());
        bodyLoads = new BodyLoads(setup, near, bodies, phases, spinCorrection);
        bodyMotion = new BodyMotion(setup, space, near, bodies, bodyLoads, new Holds(lattice, walls));

        enthalpy = new Enthalpy(setup);
        transport = new Transport(setup, near, enthalpy);
        Function<List<Body>, Assembly> assemblies = list -> new Assembly(setup, solids, communicator, bodyMotion, list);
        phaseChange = new PhaseChange(setup, near, communicator, bodies, roster, enthalpy, assemblies);
    }

    /** Whether any rank has a rigid particle. */
    boolean hasBodies() {
        return partition.count(Kind.RIGID) > 0;
    }

    /** Tells every part that keeps slots that the particles were sorted. All ranks call this. */
    void sorted() {
        phases.sorted();
        walls.sorted();
        openings.sorted();
        transport.sorted();
        bodies.sorted(partition.parts(), hasBodies());
        if (hasBodies()) {
            contact.sorted();
        } else {
            contact.release();
        }
    }

    private static Features features(Case setup) {
        List<Transition> transitions = setup.transitions();
        return new Features(
                setup.dimension(),
                setup.hasHeat()
                        || uses(
                                setup,
                                Transition.Field.TEMPERATURE,
                                Region::temperature,
                                Region::fixedTemperature,
                                Opening::temperature),
                transitions.stream().anyMatch(change -> change.latentHeat() > 0),
                setup.regions().stream().anyMatch(region -> region.heatFlux().isPresent()),
                setup.hasDiffusion()
                        || uses(
                                setup,
                                Transition.Field.CONCENTRATION,
                                Region::concentration,
                                Region::fixedConcentration,
                                Opening::concentration),
                setup.regions().stream()
                        .filter(region -> setup.material(region.material()).kind() != Kind.WALL)
                        .flatMap(region ->
                                Stream.concat(region.fixedTemperature().stream(), region.fixedConcentration().stream()))
                        .anyMatch(Formula::dependsOnPosition),
                !setup.openings().isEmpty(),
                !transitions.isEmpty(),
                transitions.stream().anyMatch(Transition::stick));
    }

    /** Whether a case gives a field any value or lets it change a material. */
    private static boolean uses(
            Case setup,
            Transition.Field field,
            Function<Region, Formula> initial,
            Function<Region, Optional<Formula>> fixed,
            Function<Opening, Optional<Formula>> entering) {
        return setup.transitions().stream().anyMatch(change -> change.field() == field)
                || setup.regions().stream()
                        .anyMatch(region -> !initial.apply(region).isZero()
                                || fixed.apply(region).isPresent())
                || setup.openings().stream()
                        .anyMatch(opening -> entering.apply(opening).isPresent());
    }
}
