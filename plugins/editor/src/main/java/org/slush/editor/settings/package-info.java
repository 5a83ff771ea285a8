/** Forms built from the metadata of nodes. */
package org.slush.editor.settings;
