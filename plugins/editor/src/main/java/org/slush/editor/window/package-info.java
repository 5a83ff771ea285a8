/** The window, with its palette, output panel and menus. */
package org.slush.editor.window;
