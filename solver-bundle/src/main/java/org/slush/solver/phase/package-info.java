/** Melting and freezing, and the birth, splitting, welding and end of bodies. */
@NullMarked
package org.slush.solver.phase;

import org.jspecify.annotations.NullMarked;
