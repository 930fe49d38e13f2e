/** What TeaVM compiles to JavaScript: the engine, behind the few calls that the add-in's scripts make. */
@NullMarked
package org.bilant.officejs;

import org.jspecify.annotations.NullMarked;
