package org.slush.solver.engine;

import java.io.IOException;
import java.io.InputStream;

/** A saved state: one piece for each rank of the run that saved it, as {@link Simulation#save} wrote them. */
public interface StateSource {
    int pieces();

    InputStream open(int piece) throws IOException;
}
