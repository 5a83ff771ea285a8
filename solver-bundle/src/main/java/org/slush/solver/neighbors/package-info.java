/** Sorting particles in space, Verlet lists of clusters, and running pair loops on threads. */
@NullMarked
package org.slush.solver.neighbors;

import org.jspecify.annotations.NullMarked;
