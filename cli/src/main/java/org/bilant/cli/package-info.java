/** The commands of the {@code bilant} launcher, and the forms in which they write their results. */
@NullMarked
package org.bilant.cli;

import org.jspecify.annotations.NullMarked;
