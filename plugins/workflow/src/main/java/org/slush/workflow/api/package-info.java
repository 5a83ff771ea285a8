/**
 * All that a plugin needs: nodes ({@link org.slush.workflow.api.NodeCommand}), views of outputs, controls for settings
 * and commands of the command line. This is the one public package of Slush, and it stays compatible.
 */
package org.slush.workflow.api;
