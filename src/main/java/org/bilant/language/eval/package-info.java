/** From the typed tree to a tree of closures, and the frames in which those run. Numbers and rates stay unboxed. */
@NullMarked
package org.bilant.language.eval;

import org.jspecify.annotations.NullMarked;
