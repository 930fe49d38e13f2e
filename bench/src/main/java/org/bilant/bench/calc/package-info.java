/** What recalculating a workbook costs. */
@NullMarked
package org.bilant.bench.calc;

import org.jspecify.annotations.NullMarked;
