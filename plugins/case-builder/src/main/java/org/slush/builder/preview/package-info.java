/** Shows a case before it runs: as a picture, as a view in the editor, and in words. */
@NullMarked
package org.slush.builder.preview;

import org.jspecify.annotations.NullMarked;
