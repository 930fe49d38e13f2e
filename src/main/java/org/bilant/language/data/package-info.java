/** The functions through which data comes into a model: they turn the rows of a host's resolver into values. */
@NullMarked
package org.bilant.language.data;

import org.jspecify.annotations.NullMarked;
