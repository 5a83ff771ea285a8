/** Measures the solver as users run it, and beside PySPH. */
@NullMarked
package org.slush.benchmarks;

import org.jspecify.annotations.NullMarked;
