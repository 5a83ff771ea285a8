/** The editor's controls for shapes, vectors, materials and parameters. */
@NullMarked
package org.slush.builder.controls;

import org.jspecify.annotations.NullMarked;
