package org.slush.solver.engine;

import java.util.ArrayList;
import java.util.List;
import org.slush.solver.model.Kind;
import org.slush.solver.particles.Column;
import org.slush.solver.particles.Columns;
import org.slush.solver.particles.Fluids;
import org.slush.solver.particles.ParticleSet;
import org.slush.solver.particles.Solids;

/** What ghosts must learn from their originals at each stage of a step. Each call is one exchange with the peers. */
final class Ghosts {
    private final World world;
    private final List<Column> fluidMotion;
    private final List<Column> solidMotion;
    private final List<Column> fluidState;
    private final List<Column> bufferState;
    private final List<Column> solidState;

    Ghosts(World world) {
        this.world = world;
        Fluids fluids = world.fluids;
        Solids solids = world.solids;
        boolean solidsMove = world.setup.materials().stream().anyMatch(material -> material.kind() == Kind.RIGID)
                || world.setup.regions().stream()
                        .anyMatch(region -> region.displacement().isPresent());
        fluidMotion = used(fluids, List.of(fluids.position, fluids.velocity), fluids.temperature, fluids.concentration);
        solidMotion = used(
                solids,
                solidsMove ? List.of(solids.position, solids.velocity) : List.of(),
                solids.temperature,
                solids.concentration,
                solids.clearance);
        fluidState = used(
                fluids, List.of(fluids.slip), fluids.density, fluids.pressure, fluids.volume, fluids.interiorVolume);
        bufferState = used(fluids, List.of(), fluids.density, fluids.pressure, fluids.volume);
        solidState = used(solids, List.of(solids.mirrorVelocity), solids.pressure);
    }

    private static List<Column> used(ParticleSet set, List<Columns> vectors, Column... numbers) {
        List<Column> columns = new ArrayList<>();
        vectors.forEach(vector -> columns.addAll(vector.used()));
        columns.addAll(List.of(numbers));
        return columns.stream().filter(set::has).toList();
    }

    void shareMotion() {
        world.partition.halo().refresh(fluidMotion, solidMotion);
    }

    void shareFluidState() {
        world.partition.halo().refresh(fluidState, List.of());
    }

    void shareBufferState() {
        world.partition.halo().refresh(bufferState, List.of());
    }

    void shareSolidState() {
        if (world.hasBodies() || world.partition.count(Kind.WALL) > 0) {
            world.partition.halo().refresh(List.of(), solidState);
        }
    }
}
