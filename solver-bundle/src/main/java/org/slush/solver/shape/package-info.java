/** The shapes that regions and openings take, and the readers of their files. */
@NullMarked
package org.slush.solver.shape;

import org.jspecify.annotations.NullMarked;
