/** The workflow being edited, its history, and the edits as functions. */
package org.slush.editor.document;
