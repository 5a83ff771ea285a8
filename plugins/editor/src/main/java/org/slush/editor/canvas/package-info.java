/** The drawing of a workflow, and the gestures that edit it. */
package org.slush.editor.canvas;
