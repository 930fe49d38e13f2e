/** From syntax trees to a typed tree: imports are loaded, names resolve to slots, and every type error is reported. */
@NullMarked
package org.bilant.language.check;

import org.jspecify.annotations.NullMarked;
