/** Walls and openings, and solids as the fluid sees them. */
@NullMarked
package org.slush.solver.boundary;

import org.jspecify.annotations.NullMarked;
