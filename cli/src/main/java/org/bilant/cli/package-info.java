/** The commands of the {@code bilant} launcher, and their options. Nothing here or in the packages below is an API. */
@NullMarked
package org.bilant.cli;

import org.jspecify.annotations.NullMarked;
