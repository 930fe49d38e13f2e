/** A large file of holdings through {@code bilant value} and {@code bilant journal}. */
@NullMarked
package org.bilant.bench.book;

import org.jspecify.annotations.NullMarked;
