/** The functions that every model can call, and the standard library that it can import. */
@NullMarked
package org.bilant.language.builtins;

import org.jspecify.annotations.NullMarked;
