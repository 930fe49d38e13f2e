/**
 * The one reader of tables. Internal: it is public only for the command line, and may change in any release.
 *
 * <p>A file offers {@link org.bilant.files.table.Sheet}s; a {@link org.bilant.files.table.Layout} finds the header in
 * one of them; a first pass surveys how numbers, dates and rates are written; a second reads the rows.
 */
@NullMarked
package org.bilant.files.table;

import org.jspecify.annotations.NullMarked;
