/** A running simulation: its set-up, time step, history and saved state. */
@NullMarked
package org.slush.solver.engine;

import org.jspecify.annotations.NullMarked;
