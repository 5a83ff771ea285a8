/** Fields: the Shepard filter, the grids that it fills, and the files that hold them. */
@NullMarked
package org.slush.analysis.field;

import org.jspecify.annotations.NullMarked;
