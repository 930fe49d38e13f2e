/** Measures Bilant beside its peers. Each {@link org.bilant.bench.Comparison} has a package of its own. */
@NullMarked
package org.bilant.bench;

import org.jspecify.annotations.NullMarked;
