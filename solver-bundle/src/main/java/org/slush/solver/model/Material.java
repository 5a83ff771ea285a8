package org.slush.solver.model;

/** What particles are made of. Thermal data that the case does not give are 0. */
public sealed interface Material {
    String name();

    /** The density at rest; 0 for a wall. */
    double density();

    double heatCapacity();

    double conductivity();

    double diffusivity();

    /** The force per unit mass, a function of time: the material's own, or else gravity. None for a wall. */
    VectorFormula bodyForce();

    /** The kind of its particles outside buffers. */
    Kind kind();

    /** A liquid or a gas. */
    record Fluid(
            String name,
            double density,
            double dynamicViscosity,
            double soundSpeed,
            double backgroundPressure,
            double heatCapacity,
            double conductivity,
            double diffusivity,
            VectorFormula bodyForce)
            implements Material {
        @Override
        public Kind kind() {
            return Kind.FLUID;
        }

        public double kinematicViscosity() {
            return dynamicViscosity / density;
        }

        public double referencePressure() {
            return density * soundSpeed * soundSpeed;
        }
    }

    /** The stuff of rigid bodies. */
    record Solid(
            String name,
            double density,
            double heatCapacity,
            double conductivity,
            double diffusivity,
            VectorFormula bodyForce)
            implements Material {
        @Override
        public Kind kind() {
            return Kind.RIGID;
        }
    }

    /** The stuff of boundaries that stand still or move as prescribed. */
    record Wall(String name, boolean slip, double heatCapacity, double conductivity, double diffusivity)
            implements Material {
        @Override
        public Kind kind() {
            return Kind.WALL;
        }

        @Override
        public double density() {
            return 0;
        }

        @Override
        public VectorFormula bodyForce() {
            return VectorFormula.ZERO;
        }
    }
}
