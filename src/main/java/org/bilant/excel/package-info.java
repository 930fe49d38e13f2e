/**
 * Excel's own financial functions, computed as Excel computes them, quirks included. Nothing else in the engine rests on
 * this package. Rates are nominal decimals, and prices are per 100, unless a method says otherwise.
 */
@NullMarked
package org.bilant.excel;

import org.jspecify.annotations.NullMarked;
