package org.slush.solver.engine;

import org.slush.solver.model.Kind;
import org.slush.solver.model.Vector3;
import org.slush.solver.results.ParticleColumns;

/** A copy of one particle's state. */
record Particle(
        long id,
        Kind kind,
        int material,
        int body,
        double mass,
        Vector3 position,
        Vector3 velocity,
        double density,
        double pressure,
        double temperature,
        double concentration) {
    static Particle of(ParticleColumns columns, int index) {
        return new Particle(
                columns.id(index),
                columns.kind(index),
                columns.material(index),
                columns.body(index),
                columns.mass(index),
                Vector3.of(axis -> columns.position(index, axis) + 0.0),
                Vector3.of(axis -> columns.velocity(index, axis) + 0.0),
                columns.density(index),
                columns.pressure(index) + 0.0,
                columns.temperature(index) + 0.0,
                columns.concentration(index) + 0.0);
    }
}
