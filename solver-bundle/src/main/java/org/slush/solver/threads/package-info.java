/** The threads of one rank. */
@NullMarked
package org.slush.solver.threads;

import org.jspecify.annotations.NullMarked;
