package org.slush.solver.domain;

import org.slush.solver.model.Bounds;
import org.slush.solver.model.Case;
import org.slush.solver.model.Domain;
import org.slush.solver.model.Vector3;

/** The geometry of a case's domain: its cells and its periodic borders. */
public final class Space {
    private final int dimension;
    private final double spacing;
    private final Domain domain;

    /** The length of each periodic axis, and 0 for the others. */
    private final double[] period = new double[3];

    public Space(Case setup) {
        dimension = setup.dimension();
        spacing = setup.spacing();
        domain = setup.domain();
        for (int axis = 0; axis < dimension; axis++) {
            period[axis] = domain.periodic(axis) ? domain.length(axis) : 0;
        }
    }

    public int dimension() {
        return dimension;
    }

    public double spacing() {
        return spacing;
    }

    /** Returns the length of a periodic axis, or else 0. */
    public double period(int axis) {
        return period[axis];
    }

    /** Returns the number of cells within the domain. */
    public int cells(int axis) {
        return (int) domain.cells(axis, spacing);
    }

    /** Returns the cell that holds a coordinate, counted from the domain's lower face. */
    public int cell(int axis, double coordinate) {
        return (int) Math.floor((coordinate - domain.min().get(axis)) / spacing);
    }

    /** Returns where a cell begins. */
    public double edge(int axis, int cell) {
        return domain.min().get(axis) + cell * spacing;
    }

    /** Returns the domain, grown by a margin on every side that is not periodic. */
    public Bounds within(double margin) {
        return new Bounds(
                Vector3.of(axis -> domain.min().get(axis) - (period[axis] > 0 ? 0 : margin)),
                Vector3.of(axis -> domain.max().get(axis) + (period[axis] > 0 ? 0 : margin)));
    }

    /** Returns the periodic image of a point that lies in the domain. */
    public Vector3 wrap(Vector3 point) {
        return new Vector3(wrap(0, point.x()), wrap(1, point.y()), wrap(2, point.z()));
    }

    /** Returns the periodic image of a coordinate that lies in the domain; one that does is unchanged. */
    public double wrap(int axis, double coordinate) {
        double min = domain.min().get(axis);
        double max = domain.max().get(axis);
        if (period[axis] == 0 || (coordinate >= min && coordinate <= max)) {
            return coordinate;
        }
        return Math.max(min, Math.min(max, coordinate - period[axis] * Math.floor((coordinate - min) / period[axis])));
    }

    /** Returns the periodic image of a point that is nearest to another. */
    public Vector3 nearest(Vector3 point, Vector3 to) {
        return new Vector3(nearest(0, point.x(), to.x()), nearest(1, point.y(), to.y()), nearest(2, point.z(), to.z()));
    }

    /** Returns the periodic image of a coordinate that is nearest to another. */
    public double nearest(int axis, double coordinate, double to) {
        double length = period[axis];
        return length == 0 ? coordinate : coordinate - length * Math.rint((coordinate - to) / length);
    }
}
