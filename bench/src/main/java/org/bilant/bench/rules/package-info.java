/** One rule on a host's inputs, written in Bilant, in CEL and in Java. */
@NullMarked
package org.bilant.bench.rules;

import org.jspecify.annotations.NullMarked;
