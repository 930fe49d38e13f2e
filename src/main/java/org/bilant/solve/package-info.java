/** Cash flows in time, their present values, the one root finder, and the checks of their arguments. */
@NullMarked
package org.bilant.solve;

import org.jspecify.annotations.NullMarked;
