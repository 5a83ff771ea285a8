/** The executor, with its cache and manifest. Internal to Slush's own bundles. */
package org.slush.workflow.run;
