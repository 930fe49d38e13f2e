/** Payment patterns of non-life claims, the chain ladder, and the investment income on their reserves (Sousselier). */
@NullMarked
package org.bilant.claims;

import org.jspecify.annotations.NullMarked;
