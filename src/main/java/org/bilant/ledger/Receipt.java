package org.bilant.ledger;

import org.bilant.time.Moment;

/**
 * What a holding brings in at one moment, unrounded and in units of its currency. A further purchase is negative.
 *
 * @param at when it is received
 * @param interest coupons net of tax, and accrued interest sold or bought
 * @param principal repayments, and the clean price of calls, sales and further purchases, after fees
 */
public record Receipt(Moment at, double interest, double principal) {
    /** Interest and principal together. */
    public double amount() {
        return interest + principal;
    }
}
