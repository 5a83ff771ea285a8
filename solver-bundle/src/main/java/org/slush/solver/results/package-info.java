/**
 * The run folder: what a simulation hands over for output, the writers of its snapshots, tables and summary, and
 * {@link org.slush.solver.results.RunFolder}, which reads them back, also while the run goes on.
 */
@NullMarked
package org.slush.solver.results;

import org.jspecify.annotations.NullMarked;
