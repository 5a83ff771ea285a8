/** Opening, saving and recovering, and what is remembered between uses. */
package org.slush.editor.files;
