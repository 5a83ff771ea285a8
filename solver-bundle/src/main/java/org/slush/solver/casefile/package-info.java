/** Reads, checks and writes case files. */
@NullMarked
package org.slush.solver.casefile;

import org.jspecify.annotations.NullMarked;
