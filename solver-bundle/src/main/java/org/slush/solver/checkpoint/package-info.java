/** Saved states from which a run continues: how they are written, verified and chosen. */
package org.slush.solver.checkpoint;
