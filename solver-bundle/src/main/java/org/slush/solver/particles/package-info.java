/** A rank's particles, as one array for each quantity. */
@NullMarked
package org.slush.solver.particles;

import org.jspecify.annotations.NullMarked;
