/** What a model costs before it computes anything: starting the command line, and compiling. */
@NullMarked
package org.bilant.bench.start;

import org.jspecify.annotations.NullMarked;
