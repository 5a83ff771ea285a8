/** Formulas of position and time: parsed, folded, evaluated and differentiated. */
@NullMarked
package org.slush.solver.expression;

import org.jspecify.annotations.NullMarked;
