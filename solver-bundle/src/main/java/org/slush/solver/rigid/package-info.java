/** Rigid bodies: mass data, loads, motion and contact. */
@NullMarked
package org.slush.solver.rigid;

import org.jspecify.annotations.NullMarked;
