/** The Solve node, and the dispatcher that readies a run folder, starts its job and follows it. */
package org.slush.dispatch;
