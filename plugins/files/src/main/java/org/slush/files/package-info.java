/**
 * What all readers and writers share: errors that name a file and a line, text in the encodings that people save,
 * YAML, CSV and atomic writes. Internal to Slush's own bundles.
 */
@NullMarked
package org.slush.files;

import org.jspecify.annotations.NullMarked;
