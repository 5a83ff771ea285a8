/** What every way of running ranks has in common, and the way for this machine. */
package org.slush.dispatch.job;
