package org.slush.solver.rigid;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.slush.solver.boundary.Walls;
import org.slush.solver.model.Vector3;
import org.slush.solver.setup.Lattice;

/** The wall particles that bodies have frozen onto. Any rank can tell from its id how one moves. */
public final class Holds {
    private record Anchor(int region, Vector3 origin) {}

    private final Lattice lattice;
    private final Walls walls;
    private final Map<Long, Anchor> anchors = new ConcurrentHashMap<>();

    public Holds(Lattice lattice, Walls walls) {
        this.lattice = lattice;
        this.walls = walls;
    }

    Walls.Motion motion(long wallParticle, double time) {
        Anchor anchor = anchors.computeIfAbsent(wallParticle, this::find);
        return walls.motion(anchor.region(), anchor.origin(), time);
    }

    private Anchor find(long wallParticle) {
        int[] from = lattice.cell(wallParticle);
        int[] to = {from[0] + 1, from[1] + 1, from[2] + 1};
        Anchor[] found = new Anchor[1];
        lattice.paint(
                from,
                to,
                (id, kind, material, region, body, x, y, z) -> found[0] = new Anchor(region, new Vector3(x, y, z)));
        return found[0];
    }
}
