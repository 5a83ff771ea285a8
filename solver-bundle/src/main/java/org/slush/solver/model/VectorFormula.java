package org.slush.solver.model;

/** A vector that may vary in space and time. */
public record VectorFormula(Formula x, Formula y, Formula z) {
    public static final VectorFormula ZERO = new VectorFormula(Formula.ZERO, Formula.ZERO, Formula.ZERO);

    public Formula get(int axis) {
        return axis == 0 ? x : axis == 1 ? y : z;
    }

    public Vector3 at(double px, double py, double pz, double t) {
        return new Vector3(x.at(px, py, pz, t), y.at(px, py, pz, t), z.at(px, py, pz, t));
    }

    public boolean dependsOnTime() {
        return x.dependsOnTime() || y.dependsOnTime() || z.dependsOnTime();
    }

    public boolean dependsOnPosition() {
        return x.dependsOnPosition() || y.dependsOnPosition() || z.dependsOnPosition();
    }

    public boolean isZero() {
        return x.isZero() && y.isZero() && z.isZero();
    }

    public VectorFormula timeDerivative() {
        return new VectorFormula(x.timeDerivative(), y.timeDerivative(), z.timeDerivative());
    }

    public VectorFormula atTime(double t) {
        return new VectorFormula(x.atTime(t), y.atTime(t), z.atTime(t));
    }
}
