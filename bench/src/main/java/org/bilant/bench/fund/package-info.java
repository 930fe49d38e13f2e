/** The servable rate of a whole insurer. */
@NullMarked
package org.bilant.bench.fund;

import org.jspecify.annotations.NullMarked;
