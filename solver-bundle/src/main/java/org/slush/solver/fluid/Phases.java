package org.slush.solver.fluid;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.slush.solver.model.Case;
import org.slush.solver.model.Kind;
import org.slush.solver.model.Material;
import org.slush.solver.neighbors.Neighborhood;
import org.slush.solver.particles.Property;

/** The constants of a case's fluids: by material for single particles, and by slot for pair loops. */
public final class Phases {
    public final Property restDensity;

    /** One over the squared sound speed. */
    public final Property compliance;

    public final Property viscosity;

    private final Case setup;
    private final Neighborhood near;
    private final int[] fluids;
    private final Property[] gravity = new Property[3];
    private final PairViscosities pairViscosities;
    private final List<Property> all = new ArrayList<>();
    private final double[][] bodyForce;
    private final boolean forceVaries;

    public Phases(Case setup, Neighborhood near) {
        this.setup = setup;
        this.near = near;
        int count = setup.materials().size();
        fluids = IntStream.range(0, count)
                .filter(material -> setup.material(material).kind() == Kind.FLUID)
                .toArray();
        restDensity = property(table(Material.Fluid::density));
        compliance = property(table(fluid -> 1 / (fluid.soundSpeed() * fluid.soundSpeed())));
        double[] viscosities = table(Material.Fluid::dynamicViscosity);
        viscosity = property(viscosities);
        pairViscosities = new PairViscosities(near.fluids, fluids, viscosities);
        bodyForce = new double[3][count];
        evaluateForces(0);
        for (int axis = 0; axis < 3; axis++) {
            gravity[axis] = property(bodyForce[axis]);
        }
        forceVaries =
                setup.materials().stream().anyMatch(each -> each.bodyForce().dependsOnTime());
    }

    /** Returns a constant by material; 0 for those that are no fluids. */
    public double[] table(ToDoubleFunction<Material.Fluid> constant) {
        return setup.materials().stream()
                .mapToDouble(material -> material instanceof Material.Fluid fluid ? constant.applyAsDouble(fluid) : 0)
                .toArray();
    }

    /** Lays values by material out by slot, now and after every sort. */
    private Property property(double[] byMaterial) {
        Property property = new Property(near.fluids, fluids, material -> byMaterial[material]);
        all.add(property);
        return property;
    }

    /** Follows a sort. */
    public void sorted() {
        all.forEach(property -> property.spread(near.team));
        pairViscosities.spread(near.team);
    }

    /** Sets the body forces to those at a time. */
    public void advanceTo(double time) {
        if (forceVaries) {
            evaluateForces(time);
            for (int axis = 0; axis < 3; axis++) {
                double[] force = bodyForce[axis];
                gravity[axis].take(material -> force[material]);
                gravity[axis].spread(near.team);
            }
        }
    }

    private void evaluateForces(double time) {
        for (int axis = 0; axis < 3; axis++) {
            for (int material = 0; material < bodyForce[axis].length; material++) {
                bodyForce[axis][material] =
                        setup.material(material).bodyForce().get(axis).at(0, 0, 0, time);
            }
        }
    }

    /** Returns the body force along an axis by slot. */
    public Property gravity(int axis) {
        return gravity[axis];
    }

    /** Returns the body force along an axis by material, solids included. */
    public double[] bodyForce(int axis) {
        return bodyForce[axis];
    }

    PairViscosities pairViscosities() {
        return pairViscosities;
    }
}
