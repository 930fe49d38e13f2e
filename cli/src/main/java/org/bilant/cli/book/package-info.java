/** The pass over a file of holdings behind {@code value} and {@code journal}. */
@NullMarked
package org.bilant.cli.book;

import org.jspecify.annotations.NullMarked;
