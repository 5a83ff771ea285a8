/** Sharing space among ranks: their parts, ghosts and migration. */
@NullMarked
package org.slush.solver.domain;

import org.jspecify.annotations.NullMarked;
