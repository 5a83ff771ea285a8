/** Themes, colours, icons and the plain components that all panels share. */
package org.slush.editor.look;
