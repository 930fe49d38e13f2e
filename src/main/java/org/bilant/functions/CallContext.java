package org.bilant.functions;

import org.bilant.host.Budget;
import org.bilant.time.DateSystem;

/**
 * What the host supplies to one call.
 *
 * @param dates how the document numbers its dates
 * @param budget what the call may spend
 */
public record CallContext(DateSystem dates, Budget budget) {
    /** A fresh context with the default limits. */
    public static CallContext of(DateSystem dates) {
        return new CallContext(dates, Budget.standard());
    }
}
