/** Plots, rendered fields and bodies, and animations. */
@NullMarked
package org.slush.analysis.picture;

import org.jspecify.annotations.NullMarked;
