package org.slush.solver.boundary;

import java.util.List;
import org.slush.solver.domain.Space;
import org.slush.solver.math.Ints;
import org.slush.solver.math.Matrix;
import org.slush.solver.model.Case;
import org.slush.solver.model.Formula;
import org.slush.solver.model.Region;
import org.slush.solver.model.Vector3;
import org.slush.solver.model.VectorFormula;
import org.slush.solver.particles.Columns;
import org.slush.solver.particles.Gauge;
import org.slush.solver.particles.RegionIndex;
import org.slush.solver.particles.Solids;

/** The prescribed motion of walls: x = X + D(X, t), with the exact derivatives of D for velocity and acceleration. */
public final class Walls {
    /** How one point of a wall moves, and how fast the wall turns there. */
    public record Motion(Vector3 position, Vector3 velocity, Vector3 acceleration, Vector3 spin) {}

    private record Path(
            VectorFormula displacement, VectorFormula velocity, VectorFormula acceleration, VectorFormula surface) {
        static Path of(Region region) {
            VectorFormula displacement = region.displacement().orElse(VectorFormula.ZERO);
            VectorFormula velocity = displacement.timeDerivative();
            return new Path(
                    displacement,
                    velocity,
                    velocity.timeDerivative(),
                    region.surfaceVelocity().orElse(VectorFormula.ZERO));
        }
    }

    /** The step of the differences that give gradients, in spacings. */
    private static final double DIFFERENCE = 1e-3;

    private final Solids solids;
    private final Space space;
    private final List<Path> paths;
    private final RegionIndex driven;

    public Walls(Case setup, Space space, Solids solids) {
        this.solids = solids;
        this.space = space;
        paths = setup.regions().stream().map(Path::of).toList();
        driven = new RegionIndex(
                solids,
                setup.regions(),
                region -> region.displacement().isPresent()
                        || region.surfaceVelocity().isPresent(),
                false);
    }

    /** Follows a sort. */
    public void sorted() {
        driven.sorted();
    }

    /** Sets positions and accelerations to those at the end of a step, and velocities to those in its middle. */
    public void move(double middle, double end) {
        for (int region : driven.regions()) {
            Path path = paths.get(region);
            Ints slots = driven.slots(region);
            evaluate(path.surface(), middle, slots, solids.surfaceVelocity);
            if (!path.displacement().isZero()) {
                displace(path.displacement(), end, slots);
                evaluate(path.velocity(), middle, slots, solids.velocity);
                evaluate(path.acceleration(), end, slots, solids.acceleration);
            }
        }
    }

    /** Sets velocities to those at the end of a step. */
    public void finish(double end, Gauge gauge) {
        for (int region : driven.regions()) {
            evaluate(paths.get(region).velocity(), end, driven.slots(region), solids.velocity);
            gauge.scan(solids, driven.slots(region), true);
        }
    }

    private void displace(VectorFormula displacement, double time, Ints slots) {
        for (int axis = 0; axis < space.dimension(); axis++) {
            Formula formula = displacement.get(axis).atTime(time);
            double[] position = solids.position.values(axis);
            double[] origin = solids.origin.values(axis);
            for (int k = 0; k < slots.size(); k++) {
                int slot = slots.get(k);
                position[slot] =
                        space.nearest(axis, origin[slot] + solids.atOrigin(formula, slot, time), position[slot]);
            }
        }
    }

    private void evaluate(VectorFormula vector, double time, Ints slots, Columns target) {
        for (int axis = 0; axis < space.dimension(); axis++) {
            if (!vector.get(axis).isZero()) {
                Formula formula = vector.get(axis).atTime(time);
                double[] values = target.values(axis);
                for (int k = 0; k < slots.size(); k++) {
                    values[slots.get(k)] = solids.atOrigin(formula, slots.get(k), time);
                }
            }
        }
    }

    /** Returns the motion of the point of a wall region that started at {@code origin}. */
    public Motion motion(int region, Vector3 origin, double time) {
        Path path = paths.get(region);
        return new Motion(
                origin.plus(at(path.displacement(), origin, time)),
                at(path.velocity(), origin, time),
                at(path.acceleration(), origin, time),
                spin(path, path.velocity(), origin, time));
    }

    /** Returns how fast the surface that the fluid sticks to turns at a point of a wall region. */
    public Vector3 surfaceSpin(int region, Vector3 origin, double time) {
        Path path = paths.get(region);
        return spin(path, path.velocity(), origin, time).plus(spin(path, path.surface(), origin, time));
    }

    /** Returns half the curl, in space as it is now, of a velocity that is given by initial position. */
    private Vector3 spin(Path path, VectorFormula velocity, Vector3 origin, double time) {
        if (!velocity.dependsOnPosition()) {
            return Vector3.ZERO;
        }
        Matrix deformation = Matrix.IDENTITY.plus(1, gradient(path.displacement(), origin, time));
        return gradient(velocity, origin, time).times(deformation.inverse()).axial();
    }

    private Matrix gradient(VectorFormula vector, Vector3 origin, double time) {
        double step = DIFFERENCE * space.spacing();
        Vector3[] slopes = {Vector3.ZERO, Vector3.ZERO, Vector3.ZERO};
        for (int axis = 0; axis < space.dimension(); axis++) {
            Vector3 offset = Vector3.along(axis, step);
            slopes[axis] = at(vector, origin.plus(offset), time)
                    .minus(at(vector, origin.minus(offset), time))
                    .times(0.5 / step);
        }
        return new Matrix(slopes[0], slopes[1], slopes[2]).transposed();
    }

    private static Vector3 at(VectorFormula vector, Vector3 point, double time) {
        return vector.at(point.x(), point.y(), point.z(), time);
    }
}
