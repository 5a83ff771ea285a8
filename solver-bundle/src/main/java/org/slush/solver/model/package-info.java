/** A case as the solver sees it: immutable, with parameters resolved and every vector padded to three entries. */
@NullMarked
package org.slush.solver.model;

import org.jspecify.annotations.NullMarked;
