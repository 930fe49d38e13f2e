/** Exact amounts with a currency, and the way figures are written for people. */
@NullMarked
package org.bilant.money;

import org.jspecify.annotations.NullMarked;
