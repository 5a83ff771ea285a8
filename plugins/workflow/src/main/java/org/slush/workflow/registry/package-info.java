/** The installed nodes, described by their SciJava metadata. Internal to Slush's own bundles. */
package org.slush.workflow.registry;
