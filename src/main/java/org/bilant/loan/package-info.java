/**
 * Loans and bonds. A {@link org.bilant.loan.Loan} describes; it resolves to a list of {@link org.bilant.loan.LoanPeriod};
 * prices and yields are computed on its {@link org.bilant.loan.RemainingFlows} at some moment.
 */
@NullMarked
package org.bilant.loan;

import org.jspecify.annotations.NullMarked;
