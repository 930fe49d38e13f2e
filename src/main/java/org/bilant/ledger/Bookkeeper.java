package org.bilant.ledger;

import java.util.ArrayList;
import java.util.List;
import org.bilant.host.Budget;
import org.bilant.host.ValuationException;
import org.bilant.ledger.Position.Status;
import org.bilant.loan.RemainingFlows;
import org.bilant.money.Money;
import org.jspecify.annotations.Nullable;

/**
 * Opens a holding's books afresh for each question, and answers without them where it can.
 *
 * @param effectiveYield of all the purchases together
 * @param end when the last bond goes; infinite if it never does
 * @param shared null if each run through the books has a budget of its own
 */
record Bookkeeper(
        Plan plan,
        Purchase first,
        double effectiveYield,
        double end,
        @Nullable Budget shared) {
    /** Finds the yields, and refuses any dealing that cannot be booked. */
    static Bookkeeper of(Plan plan, Budget budget) {
        Terms terms = plan.terms();
        if (plan.isPlain()) {
            Pricing pricing = plan.pricing(terms, budget);
            Purchase only =
                    Purchase.of(plan.firstPurchase(), terms, terms.nominal(), pricing, plan.policy(), Double.NaN);
            return new Bookkeeper(plan, only, only.effectiveYield(), terms.end(), null);
        }
        Books books = new Books(plan, Double.NaN, budget).skipTo(plan.lastStep());
        Drawings.checkAllBooked(plan, books.records());
        PooledYield purchases = books.purchases();
        return new Bookkeeper(
                plan, purchases.first(), purchases.solve(), books.stock().end(), null);
    }

    Bookkeeper chargedTo(Budget budget) {
        return new Bookkeeper(plan, first, effectiveYield, end, budget);
    }

    /** The books before the first purchase. */
    Books books() {
        return books(plan);
    }

    /** The same, for a question that spans more than one closing. */
    Books periodBooks() {
        Valuation rule = plan.policy().valuation();
        if (plan.policy().market().isSnapshotFor(rule)) {
            throw ValuationException.outOfDomain("a valuation by " + rule.word()
                    + " over a period needs a price at each closing: give `market_prices`");
        }
        return books();
    }

    /** The lots held at the close of {@code time}, without which there is no such {@code figure}. */
    Stock held(double time, String figure) {
        return heldAt(plan, time, figure).stock();
    }

    Position position(double time) {
        return plan.isPlain() && !plan.policy().linear()
                ? plainPosition(time)
                : books().skipTo(time).position();
    }

    List<Posting> postings(double from, double to) {
        return periodBooks().skipTo(from).postTo(to).stream()
                .map(entry -> entry.named(plan.policy().accounts(), plan.terms()))
                .toList();
    }

    List<LedgerRow> ledger(double last) {
        return last < first.at() ? List.of() : Ledger.rows(plan, periodBooks(), last, end);
    }

    List<Appraisal> valuations(double time) {
        Money cost = heldAt(plan.valuedBy(Valuation.COST), time, "valuation")
                .position()
                .bookValue();
        List<Appraisal> table = new ArrayList<>();
        for (Valuation rule : Valuation.values()) {
            if (PlanChecks.missingFor(rule, plan).isEmpty()
                    && !plan.policy().market().awaitsPrice(rule, time)) {
                Books books = books(plan.valuedBy(rule)).skipTo(time);
                Money value = books.position().bookValue();
                table.add(new Appraisal(rule, books.price(), value, value.minus(cost)));
            }
        }
        return List.copyOf(table);
    }

    /** The same arithmetic as the books', without them. */
    private Position plainPosition(double time) {
        Cents cents = plan.terms().cents();
        if (time < first.at() || time >= end) {
            return Position.empty(time < end ? Status.NOT_YET_BOUGHT : Status.REPAID, cents.currency());
        }
        if (shared != null) {
            plan.terms().charge(shared);
        }
        RemainingFlows flows = plan.terms().after(time, plan.policy().nettedTax());
        double nominal = first.size() * flows.outstanding();
        double price = time == first.at() ? first.price() : flows.price(effectiveYield);
        return new Position(
                Status.HELD,
                cents.money(nominal),
                cents.money(nominal * price / 100),
                cents.money(nominal * flows.accruedInterest() / 100));
    }

    private Books books(Plan variant) {
        boolean samePricing = variant.policy().probabilistic() == plan.policy().probabilistic();
        return new Books(
                variant,
                samePricing ? first.effectiveYield() : Double.NaN,
                shared != null ? shared : Budget.standard());
    }

    private Books heldAt(Plan variant, double time, String figure) {
        Books books = books(variant).skipTo(time);
        if (books.stock().isEmpty()) {
            throw ValuationException.outOfDomain("there is no " + figure + " at "
                    + plan.terms().moment(time) + ": the holding is "
                    + books.stock().status().label());
        }
        return books;
    }
}
