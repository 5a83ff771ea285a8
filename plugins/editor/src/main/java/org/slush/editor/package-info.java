/** The editor. It knows workflows and nodes' metadata, and nothing of what the nodes compute. */
package org.slush.editor;
