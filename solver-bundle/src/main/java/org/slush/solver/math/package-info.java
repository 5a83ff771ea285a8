/** Small values and containers that the physics builds on. */
@NullMarked
package org.slush.solver.math;

import org.jspecify.annotations.NullMarked;
