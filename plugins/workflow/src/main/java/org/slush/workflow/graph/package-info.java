/** The workflow as an immutable value, and its file. Internal to Slush's own bundles. */
package org.slush.workflow.graph;
