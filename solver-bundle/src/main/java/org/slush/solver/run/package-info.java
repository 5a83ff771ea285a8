/** The program that a rank runs, and the files through which it and its dispatcher talk. */
package org.slush.solver.run;
