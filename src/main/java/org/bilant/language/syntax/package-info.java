/** From the text of a model to its abstract syntax tree, and the mistakes found on the way. */
@NullMarked
package org.bilant.language.syntax;

import org.jspecify.annotations.NullMarked;
