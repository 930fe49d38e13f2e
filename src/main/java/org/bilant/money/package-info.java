/** Exact amounts with a currency. */
@NullMarked
package org.bilant.money;

import org.jspecify.annotations.NullMarked;
