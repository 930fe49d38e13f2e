/** What a host application sets (limits, the resolver) and what it gets back (diagnostics, exceptions). */
@NullMarked
package org.bilant.host;

import org.jspecify.annotations.NullMarked;
