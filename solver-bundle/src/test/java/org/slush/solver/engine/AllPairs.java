package org.slush.solver.engine;

import java.util.ArrayList;
import java.util.List;
import org.slush.solver.model.Case;
import org.slush.solver.model.Kind;
import org.slush.solver.model.Material;
import org.slush.solver.model.Vector3;

/**
 * The method for fluids, heat and solids that stay where they are, over all pairs and as the formulas read. It shares no
 * code with the engine. A wall conducts if its material does, so cases must hold the temperature of such walls.
 */
final class AllPairs {
    /** One particle. */
    private static final class Point {
        Particle start;
        Material material;
        Vector3 x;
        Vector3 u;
        Vector3 transport;
        Vector3 a = Vector3.ZERO;
        Vector3 background = Vector3.ZERO;
        Vector3 mirror = Vector3.ZERO;
        Vector3 force = Vector3.ZERO;
        double rho;
        double p;
        double temperature;
    }

    private final Case setup;
    private final double h;
    private final List<Point> all = new ArrayList<>();
    private final List<Point> fluid = new ArrayList<>();
    private final List<Point> solid = new ArrayList<>();

    AllPairs(Case setup, List<Particle> particles) {
        this.setup = setup;
        h = setup.spacing();
        for (Particle particle : particles) {
            Point point = new Point();
            point.start = particle;
            point.material = setup.material(particle.material());
            point.x = particle.position();
            point.u = particle.velocity();
            point.transport = point.u;
            point.rho = point.material.density();
            point.temperature = particle.temperature();
            all.add(point);
            (particle.kind() == Kind.FLUID ? fluid : solid).add(point);
        }
        evaluate(0);
    }

    void step(double dt) {
        for (Point i : fluid) {
            i.u = i.u.plus(dt / 2, i.a);
            i.transport = i.u.plus(dt / 2, i.background);
            i.x = i.x.plus(dt, i.transport);
        }
        evaluate(dt);
        fluid.forEach(i -> i.u = i.u.plus(dt / 2, i.a));
    }

    private void evaluate(double dt) {
        for (Point i : fluid) {
            i.rho = i.start.mass()
                    * all.stream()
                            .mapToDouble(j -> kernel(between(i, j).length()))
                            .sum();
            i.p = Math.pow(phase(i).soundSpeed(), 2) * (i.rho - i.material.density());
        }
        double[] rates = all.stream().mapToDouble(this::heating).toArray();
        for (int k = 0; k < rates.length; k++) {
            all.get(k).temperature += dt * rates[k];
        }
        solid.forEach(this::extrapolate);
        fluid.forEach(this::accelerate);
    }

    private double heating(Point a) {
        double sum = 0;
        for (Point b : all) {
            double r = between(a, b).length();
            double ka = a.material.conductivity();
            double kb = b.material.conductivity();
            double volume = b.start.kind() == Kind.WALL ? setup.particleVolume() : b.start.mass() / b.rho;
            sum += r > 0 && ka + kb > 0
                    ? volume * 4 * ka * kb / (ka + kb) * (a.temperature - b.temperature) / r * slope(r)
                    : 0;
        }
        return a.start.kind() == Kind.WALL ? 0 : sum / (a.rho * a.material.heatCapacity());
    }

    private void extrapolate(Point w) {
        double weights = 0;
        double pressure = 0;
        Vector3 velocity = Vector3.ZERO;
        for (Point f : fluid) {
            double weight = kernel(between(w, f).length());
            weights += weight;
            pressure += (f.p + f.rho * gravity(f).dot(between(w, f))) * weight;
            velocity = velocity.plus(weight, f.u);
        }
        w.p = weights > 0 ? pressure / weights : 0;
        w.mirror = w.u.times(2).plus(weights > 0 ? -1 / weights : 0, velocity);
        w.force = Vector3.ZERO;
    }

    private void accelerate(Point i) {
        i.a = gravity(i);
        i.background = Vector3.ZERO;
        for (Point j : all) {
            double r = between(i, j).length();
            if (r == 0 || r >= 3 * h) {
                continue;
            }
            Vector3 e = between(i, j).times(1 / r);
            boolean isFluid = j.start.kind() == Kind.FLUID;
            double rhoJ = isFluid ? j.rho : densityAs(i, j);
            double massJ = (isFluid ? j : i).start.mass();
            double etaI = phase(i).dynamicViscosity();
            double etaJ = phase(isFluid ? j : i).dynamicViscosity();
            boolean slips = j.material instanceof Material.Wall wall && wall.slip();
            double eta = slips || etaI + etaJ == 0 ? 0 : 2 * etaI * etaJ / (etaI + etaJ);
            double c = (Math.pow(i.start.mass() / i.rho, 2) + Math.pow(massJ / rhoJ, 2)) * slope(r) / i.start.mass();
            Vector3 term = e.times(-(rhoJ * i.p + i.rho * j.p) / (i.rho + rhoJ))
                    .plus(eta / r, i.u.minus(isFluid ? j.u : j.mirror))
                    .plus(0.5, stress(i, e))
                    .plus(isFluid ? 0.5 : 0, stress(j, e));
            i.a = i.a.plus(c, term);
            i.background = i.background.plus(-phase(i).backgroundPressure() * c, e);
            j.force = j.force.plus(-i.start.mass() * c, term);
        }
    }

    private static Vector3 stress(Point i, Vector3 e) {
        return i.u.times(i.rho * i.transport.minus(i.u).dot(e));
    }

    private static double densityAs(Point fluidPoint, Point solidPoint) {
        return fluidPoint.material.density()
                + solidPoint.p / Math.pow(phase(fluidPoint).soundSpeed(), 2);
    }

    /** Returns the fluid's force on all rigid particles. */
    Vector3 bodyForce() {
        return rigid().stream().map(point -> point.force).reduce(Vector3.ZERO, Vector3::plus);
    }

    /** Returns the fluid's torque on all rigid particles, with the spin correction. */
    Vector3 bodyTorque(Vector3 centre, Vector3 spin) {
        Vector3 torque = Vector3.ZERO;
        for (Point point : rigid()) {
            Vector3 arm = point.x.minus(centre);
            torque = torque.plus(arm.cross(point.force));
            for (Point i : fluid) {
                double r = between(i, point).length();
                Vector3 e = between(i, point).times(1 / r);
                double volumes =
                        Math.pow(i.start.mass() / i.rho, 2) + Math.pow(i.start.mass() / densityAs(i, point), 2);
                Vector3 normal = e.times(phase(i).dynamicViscosity() * volumes * -slope(r));
                torque = torque.minus(arm.plus(r / 2, e).cross(spin.cross(normal)));
            }
        }
        return torque;
    }

    private List<Point> rigid() {
        return solid.stream().filter(point -> point.start.kind() == Kind.RIGID).toList();
    }

    List<Particle> particles() {
        return all.stream()
                .map(i -> new Particle(
                        i.start.id(),
                        i.start.kind(),
                        i.start.material(),
                        i.start.body(),
                        i.start.mass(),
                        i.start.position().plus(image(i.x.minus(i.start.position()), i.x)),
                        i.u,
                        i.rho,
                        i.p,
                        i.temperature,
                        0))
                .toList();
    }

    /** Returns a displacement less the periods by which a point lies outside the domain, which starts at 0. */
    private Vector3 image(Vector3 displacement, Vector3 point) {
        return Vector3.of(axis -> displacement.get(axis)
                - (setup.domain().periodic(axis) ? length(axis) * Math.floor(point.get(axis) / length(axis)) : 0));
    }

    private Vector3 between(Point i, Point j) {
        Vector3 d = i.x.minus(j.x);
        return Vector3.of(axis -> d.get(axis)
                - (setup.domain().periodic(axis) ? length(axis) * Math.rint(d.get(axis) / length(axis)) : 0));
    }

    private double length(int axis) {
        return setup.domain().length(axis);
    }

    private static Material.Fluid phase(Point point) {
        return (Material.Fluid) point.material;
    }

    private static Vector3 gravity(Point point) {
        return point.material.bodyForce().at(0, 0, 0, 0);
    }

    private double kernel(double r) {
        return norm() * (power(3, r, 5) - 6 * power(2, r, 5) + 15 * power(1, r, 5));
    }

    private double slope(double r) {
        return norm() / h * (-5 * power(3, r, 4) + 30 * power(2, r, 4) - 75 * power(1, r, 4));
    }

    private double power(int knot, double r, int exponent) {
        return r < knot * h ? Math.pow(knot - r / h, exponent) : 0;
    }

    private double norm() {
        return new double[] {1 / 120.0, 7 / (478 * Math.PI), 1 / (120 * Math.PI)}[setup.dimension() - 1]
                / setup.particleVolume();
    }
}
