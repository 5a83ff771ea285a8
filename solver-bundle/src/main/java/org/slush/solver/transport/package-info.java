/** Heat and concentration. */
@NullMarked
package org.slush.solver.transport;

import org.jspecify.annotations.NullMarked;
