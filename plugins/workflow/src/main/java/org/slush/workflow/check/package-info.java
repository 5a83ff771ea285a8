/** Fits a workflow to the installed nodes, and finds its faults before anything runs. Internal to Slush's bundles. */
package org.slush.workflow.check;
