/** Running and checking off the event thread, and the states of nodes. */
package org.slush.editor.run;
