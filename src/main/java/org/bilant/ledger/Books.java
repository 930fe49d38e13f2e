package org.bilant.ledger;

import java.math.BigDecimal;
import java.util.List;
import org.bilant.host.Budget;
import org.bilant.ledger.Daybook.Balances;
import org.bilant.ledger.Position.Status;
import org.bilant.ledger.Terms.Payment;
import org.jspecify.annotations.Nullable;

/** One run through a holding's life, forwards in time. Every figure of a holding that is not plain comes from here. */
final class Books {
    private static final double NEVER = Double.POSITIVE_INFINITY;

    private final Plan plan;
    private final Policy policy;
    private final Cents cents;
    private final Budget budget;
    private final Stock stock;
    private final Records records;
    private final Payments payments;
    private final Dealings dealings;
    private double now = Double.NEGATIVE_INFINITY;
    private int nextStep;

    /** The books before the first purchase, whose yield is {@code firstYield}, or is to be found if that is NaN. */
    Books(Plan plan, double firstYield, Budget budget) {
        this.plan = plan;
        this.budget = budget;
        policy = plan.policy();
        cents = plan.terms().cents();
        stock = new Stock(plan, budget);
        records = new Records(plan);
        payments = new Payments(plan, stock, records);
        dealings = new Dealings(plan, stock, records, firstYield);
    }

    Stock stock() {
        return stock;
    }

    Records records() {
        return records;
    }

    PooledYield purchases() {
        return dealings.purchases();
    }

    Dealings.Opening opening() {
        return dealings.opening();
    }

    /** Goes to the close of {@code time} without posting, and past the payments on which no value depends. */
    Books skipTo(double time) {
        advance(time, policy.rolls() || plan.isDrawn() || !policy.valuation().discounts());
        return this;
    }

    /** Goes to the close of {@code time} through every payment, and returns what is posted on the way. */
    List<Entry> postTo(double time) {
        Daybook daybook = new Daybook(balances(), policy.accounts(), budget);
        records.open(daybook);
        advance(time, true);
        daybook.close(now, balances());
        records.open(null);
        return daybook.entries();
    }

    Movement moveTo(double time) {
        Position opening = position();
        List<Entry> entries = postTo(time);
        return new Movement(opening, entries, position());
    }

    /** Goes to the close of {@code time} through every payment, and returns what is received on the way. */
    List<Receipt> receiptsTo(double time) {
        List<Receipt> receipts = records.keepReceipts();
        advance(time, true);
        return List.copyOf(receipts);
    }

    Position position() {
        if (stock.isEmpty()) {
            return Position.empty(stock.status(), cents.currency());
        }
        Balances balances = balances();
        return new Position(
                Status.HELD,
                cents.money(stock.nominal(now)),
                cents.money(balances.clean().add(balances.revaluation())),
                cents.money(balances.accrued()));
    }

    /** The book value per 100 outstanding, unrounded, of a holding that is held. */
    double price() {
        double unrevalued = 100 * stock.book(now) / stock.nominal(now);
        return policy.market()
                .price(
                        policy,
                        plan.terms().moment(now),
                        unrevalued,
                        stock.paid().redemption(),
                        budget);
    }

    private Balances balances() {
        if (stock.isEmpty()) {
            return Balances.NONE;
        }
        BigDecimal clean = stock.roundedBook(now);
        BigDecimal revaluation = policy.valuation().revalues()
                ? cents.round(stock.nominal(now) * price() / 100).subtract(clean)
                : BigDecimal.ZERO;
        return new Balances(clean, revaluation, cents.round(stock.accrued(now)));
    }

    private void advance(double to, boolean everyPayment) {
        while (true) {
            budget.spend(1);
            boolean following = everyPayment && !stock.isEmpty();
            Payment payment = following ? stock.paid().paymentAfter(now) : null;
            double next =
                    nextStep < plan.steps().size() ? plan.steps().get(nextStep).at() : NEVER;
            if (payment != null) {
                next = Math.min(next, Math.min(payment.at(), policy.yearEnd().after(now)));
            } else if (!stock.isEmpty()) {
                next = Math.min(next, stock.paid().end());
            }
            if (next > to) {
                now = to;
                return;
            }
            now = next;
            passDay(payment != null && payment.at() == now ? payment : null);
        }
    }

    private void passDay(@Nullable Payment payment) {
        boolean yearEnds = policy.yearEnd().isAt(now);
        if (yearEnds) {
            stock.closeYear(now);
        }
        if (payment != null) {
            payments.receive(payment);
        } else if (!stock.isEmpty() && now == stock.paid().end()) {
            stock.empty(now, Status.REPAID);
        }
        while (nextStep < plan.steps().size() && plan.steps().get(nextStep).at() == now) {
            dealings.take(plan.steps().get(nextStep++));
        }
        if (yearEnds) {
            // Again, so that what a disposal leaves opens the next year in whole cents.
            stock.closeYear(now);
        }
        Daybook daybook = records.daybook();
        if (daybook != null && (yearEnds || stock.isEmpty())) {
            daybook.close(now, balances());
        }
    }
}
