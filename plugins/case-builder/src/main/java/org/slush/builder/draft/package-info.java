/** A case while nodes build it: settings become YAML, and faults find their way back to the setting. */
@NullMarked
package org.slush.builder.draft;

import org.jspecify.annotations.NullMarked;
