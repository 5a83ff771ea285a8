/** Jobs on other machines: profiles, ssh and Slurm. */
package org.slush.dispatch.cluster;
