/** The editor's views of results, fields, tables, pictures and reports. */
@NullMarked
package org.slush.analysis.view;

import org.jspecify.annotations.NullMarked;
