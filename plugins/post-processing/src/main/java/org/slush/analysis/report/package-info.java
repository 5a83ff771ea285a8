/** The self-contained HTML report. */
@NullMarked
package org.slush.analysis.report;

import org.jspecify.annotations.NullMarked;
