/**
 * Bilant's functions inside Apache POI. {@link org.bilant.workbook.Workbooks} is the way in.
 *
 * <p>A recalculation gives POI one formula at a time, over a view of the workbook in which every other cell already has
 * its value. The order of the work, the choice of each function and the storing of results are this package's.
 */
@NullMarked
package org.bilant.workbook;

import org.jspecify.annotations.NullMarked;
