/** Tables, and their comparison with reference figures. */
@NullMarked
package org.slush.analysis.table;

import org.jspecify.annotations.NullMarked;
