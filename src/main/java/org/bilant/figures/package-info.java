/** Doubles as decimals and as text. */
@NullMarked
package org.bilant.figures;

import org.jspecify.annotations.NullMarked;
