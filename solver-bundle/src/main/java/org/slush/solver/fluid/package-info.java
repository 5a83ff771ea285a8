/** Density, pressure, momentum and motion of fluid particles. */
@NullMarked
package org.slush.solver.fluid;

import org.jspecify.annotations.NullMarked;
