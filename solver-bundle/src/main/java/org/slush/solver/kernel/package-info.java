/** The smoothing kernel, and the vectors that pair loops run on. */
@NullMarked
package org.slush.solver.kernel;

import org.jspecify.annotations.NullMarked;
