package org.slush.solver.math;

import org.slush.solver.model.Vector3;

/** An orientation, as a unit quaternion. */
public record Quaternion(double w, Vector3 v) {
    public static final Quaternion IDENTITY = new Quaternion(1, Vector3.ZERO);

    /**
     * Returns this orientation turned further about the world's axis {@code angle}, by its length. Ranks that share a
     * body each work this out, so it uses the sines that are the same on every machine.
     */
    public Quaternion turnedBy(Vector3 angle) {
        double length = angle.length();
        if (length == 0) {
            return this;
        }
        double cosine = StrictMath.cos(length / 2);
        Vector3 axis = angle.times(StrictMath.sin(length / 2) / length);
        double scalar = cosine * w - axis.dot(v);
        Vector3 vector = v.times(cosine).plus(w, axis).plus(axis.cross(v));
        double norm = Math.sqrt(scalar * scalar + vector.dot(vector));
        return new Quaternion(scalar / norm, vector.times(1 / norm));
    }

    /** Returns the matrix that turns the body frame into the world frame. */
    public Matrix rotation() {
        double x = v.x();
        double y = v.y();
        double z = v.z();
        return new Matrix(
                new Vector3(1 - 2 * (y * y + z * z), 2 * (x * y - w * z), 2 * (x * z + w * y)),
                new Vector3(2 * (x * y + w * z), 1 - 2 * (x * x + z * z), 2 * (y * z - w * x)),
                new Vector3(2 * (x * z - w * y), 2 * (y * z + w * x), 1 - 2 * (x * x + y * y)));
    }

    public double[] toArray() {
        return new double[] {w, v.x(), v.y(), v.z()};
    }
}
