/** The language inside a GraalVM polyglot context. Start at {@link org.bilant.polyglot.BilantPolyglot}. */
@NullMarked
package org.bilant.polyglot;

import org.jspecify.annotations.NullMarked;
