/** The nodes that build a case. Their class and field names are public API. */
@NullMarked
package org.slush.builder;

import org.jspecify.annotations.NullMarked;
