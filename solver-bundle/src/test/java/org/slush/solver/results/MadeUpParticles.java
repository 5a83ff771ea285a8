package org.slush.solver.results;

import org.slush.solver.model.Kind;

/** Particles whose every value follows from their id, with ids that fall from {@code firstId} in steps of two. */
record MadeUpParticles(long firstId, int count) implements ParticleColumns {
    @Override
    public long id(int index) {
        return firstId - 2L * index;
    }

    @Override
    public Kind kind(int index) {
        return Kind.values()[(int) (id(index) % 4)];
    }

    @Override
    public int material(int index) {
        return (int) (id(index) % 3);
    }

    @Override
    public int body(int index) {
        return (int) (id(index) % 5) - 1;
    }

    @Override
    public double mass(int index) {
        return id(index) / 3.0;
    }

    @Override
    public double position(int index, int axis) {
        return id(index) / 7.0 + axis;
    }

    @Override
    public double velocity(int index, int axis) {
        return -id(index) / 11.0 - axis;
    }

    @Override
    public double density(int index) {
        return id(index) / 13.0;
    }

    @Override
    public double pressure(int index) {
        return id(index) * 1e-300;
    }

    @Override
    public double temperature(int index) {
        return id(index) / 17.0;
    }

    @Override
    public double concentration(int index) {
        return id(index) / 19.0;
    }
}
