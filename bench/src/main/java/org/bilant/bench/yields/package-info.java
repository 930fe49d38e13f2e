/** Effective yields of a book of dated bonds and of mortgages, each built through the public API. */
@NullMarked
package org.bilant.bench.yields;

import org.jspecify.annotations.NullMarked;
