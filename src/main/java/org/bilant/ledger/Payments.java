package org.bilant.ledger;

import static org.bilant.ledger.Account.ACCRUED_INTEREST;
import static org.bilant.ledger.Account.CASH;
import static org.bilant.ledger.Account.PROFIT_AND_LOSS;
import static org.bilant.ledger.Account.SECURITIES;

import java.math.BigDecimal;
import org.bilant.figures.Figures;
import org.bilant.host.ValuationException;
import org.bilant.ledger.Position.Status;
import org.bilant.ledger.Posting.Event;
import org.bilant.ledger.Stock.Worth;
import org.bilant.ledger.Terms.Payment;

/** Books what the issuer pays on a coupon date: the coupon, the repayment and the drawing. */
final class Payments {
    private final Plan plan;
    private final Policy policy;
    private final Cents cents;
    private final Stock stock;
    private final Records records;

    Payments(Plan plan, Stock stock, Records records) {
        this.plan = plan;
        this.stock = stock;
        this.records = records;
        policy = plan.policy();
        cents = plan.terms().cents();
    }

    void receive(Payment payment) {
        double at = payment.at();
        double size = stock.size();
        double coupon = size * payment.coupon();
        BigDecimal gross = cents.round(coupon);
        BigDecimal tax = cents.money(gross).times(policy.tax()).rounded().amount();
        BigDecimal taxExpensed = policy.taxExpensed() ? tax : BigDecimal.ZERO;
        records.post(at, Event.COUPON, CASH, ACCRUED_INTEREST, gross.subtract(tax));
        records.post(at, Event.TAX, PROFIT_AND_LOSS, ACCRUED_INTEREST, taxExpensed);

        // The difference of two rounded balances, so that the repayments add up to what was owed.
        double owed = size * stock.paid().redemption() / 100;
        double principal = owed * payment.repaid();
        BigDecimal repaid = principal == 0
                ? BigDecimal.ZERO
                : cents.round(owed * payment.before()).subtract(cents.round(owed * payment.after()));
        records.post(at, Event.REDEMPTION, CASH, SECURITIES, repaid);
        records.receive(at, coupon * (1 - policy.tax()), principal);
        if (policy.valuation().bookedAtCost() && principal != 0) {
            BigDecimal cost = cents.round(stock.book(at, payment.before()))
                    .subtract(cents.round(stock.book(at, payment.after())));
            records.post(at, Event.REDEMPTION_RESULT, SECURITIES, PROFIT_AND_LOSS, repaid.subtract(cost));
        }

        double credited = policy.rowByRow()
                ? gross.subtract(tax).add(taxExpensed).add(repaid).doubleValue()
                : coupon * (1 - policy.nettedTax()) + principal;
        stock.credit(at, credited, payment.after() / payment.before());
        if (plan.isDrawn()) {
            records.noteDrawing(at);
        }
        if (payment.after() == 0) {
            mature(at);
        } else if (plan.isDrawn()) {
            draw(at);
        }
    }

    private void mature(double at) {
        Double drawn = plan.drawings().get(at);
        double held = stock.size() / stock.bond();
        if (drawn != null && Math.abs(drawn - held) > Stock.DUST * held) {
            throw ValuationException.invalid(
                    "drawings",
                    "must end with the " + Drawings.bonds(held) + " left at maturity, but ends with "
                            + Figures.number(drawn));
        }
        if (policy.rolls()) {
            records.post(at, Event.RESIDUAL, SECURITIES, policy.results(), cents.round(-stock.book(at, 0)));
        }
        stock.empty(at, Status.REPAID);
    }

    /** The result is (drawn - expected) x (redemption - book value); the final-date method expects none. */
    private void draw(double at) {
        double drawn = plan.drawings().getOrDefault(at, 0.0);
        double expected = policy.probabilistic() ? stock.pricing().terms().shareRepaidAt(at) : 0;
        if (drawn == 0 && expected == 0) {
            return;
        }
        double held = stock.size() / stock.bond();
        if (drawn > held * (1 + Stock.DUST)) {
            throw tooMany(at, drawn, held);
        }
        double redemption = stock.nominal(at) * stock.paid().redemption() / 100;
        double cost = stock.averageCost(at, stock.nominal(at) * drawn / held);
        stock.expectDrawing(at, expected);
        double all = stock.book(at);
        Worth gone = stock.remove(at, drawn * stock.bond(), true, Status.REPAID);
        BigDecimal value = policy.valueRemoved(cents, all + expected * (redemption - all), all - gone.book());
        BigDecimal proceeds = cents.round(redemption * drawn / held);
        BigDecimal result = proceeds.subtract(value);
        if (result.signum() > 0 && !policy.probabilistic()) {
            records.post(at, Event.DRAWING, CASH, SECURITIES, value);
            records.post(at, Event.DRAWING_RESULT, CASH, policy.results(), result);
        } else {
            records.post(at, Event.DRAWING, CASH, SECURITIES, proceeds);
            records.post(at, Event.DRAWING_RESULT, SECURITIES, policy.results(), result);
        }
        records.receive(at, 0, redemption * drawn / held);
        records.dispose(
                at,
                Disposal.Cause.DRAWING,
                drawn,
                cents.money(proceeds),
                new Disposal.Values(cents.money(value), cents.money(gone.theory()), cents.money(cost)),
                cents.money(0));
    }

    private ValuationException tooMany(double at, double drawn, double held) {
        return ValuationException.invalid(
                "drawings",
                "takes " + Drawings.bonds(drawn) + " at " + plan.terms().moment(at) + ", but the holding has "
                        + Figures.number(held));
    }
}
