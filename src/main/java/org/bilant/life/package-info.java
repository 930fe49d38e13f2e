/** Mortality tables, and the premiums and reserves of classical life policies. */
@NullMarked
package org.bilant.life;

import org.jspecify.annotations.NullMarked;
