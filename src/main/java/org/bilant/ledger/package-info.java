/**
 * A holding of a loan as its owner books it: the position at a date, the movement between two dates, the ledger by
 * financial year and the double-entry journal. Start from {@link org.bilant.ledger.Holding}.
 *
 * <p>Amounts that are booked are rounded to the currency's minor unit, on the whole position. A period runs from the
 * close of its first moment to the close of its last: what happens on the first belongs to the period before.
 */
@NullMarked
package org.bilant.ledger;

import org.jspecify.annotations.NullMarked;
