/** Messages between ranks. No other package knows MPJ Express. */
package org.slush.solver.parallel;
