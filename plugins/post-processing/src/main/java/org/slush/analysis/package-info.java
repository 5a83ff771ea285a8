/** The nodes that read results. Their class and field names are public; the packages below this one are internal. */
@NullMarked
package org.slush.analysis;

import org.jspecify.annotations.NullMarked;
