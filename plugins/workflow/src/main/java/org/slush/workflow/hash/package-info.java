/** Content hashes, on which the cache and the manifest rest. Internal to Slush's own bundles. */
package org.slush.workflow.hash;
