/** Unattended use: sweeps, and reproducing a run from its manifest. Internal to Slush's own bundles. */
package org.slush.workflow.batch;
