/** Cells and tables, and their three forms: aligned text, CSV and JSON. */
@NullMarked
package org.bilant.cli.format;

import org.jspecify.annotations.NullMarked;
