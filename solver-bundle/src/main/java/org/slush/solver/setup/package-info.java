/** From a case to its first state: the lattice of particles, their census, and the bounds on the time step. */
@NullMarked
package org.slush.solver.setup;

import org.jspecify.annotations.NullMarked;
