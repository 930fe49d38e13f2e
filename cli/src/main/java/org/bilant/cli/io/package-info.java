/** Where a command writes: the standard streams, and files that appear whole or not at all. */
@NullMarked
package org.bilant.cli.io;

import org.jspecify.annotations.NullMarked;
