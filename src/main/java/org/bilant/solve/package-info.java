/** Cash flows in time, their present values, and the one root finder. */
@NullMarked
package org.bilant.solve;

import org.jspecify.annotations.NullMarked;
