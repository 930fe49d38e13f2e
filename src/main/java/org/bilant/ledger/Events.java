package org.bilant.ledger;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.bilant.host.ValuationException;
import org.bilant.loan.Loan;
import org.bilant.time.Moment;
import org.jspecify.annotations.Nullable;

/** Gathers what follows a holding's first purchase, in any order, and puts it in order of time. */
final class Events {
    private final List<Function<Terms, Step>> pending = new ArrayList<>(0);
    private @Nullable Function<Terms, Step> call;

    void purchase(Trade trade) {
        pending.add(terms -> {
            if (trade.quantity == null && trade.nominal == null) {
                throw ValuationException.invalid("purchases", "needs a `quantity` or a `nominal` at " + trade.at);
            }
            return new Step.Buy(terms.time("purchases", trade.at), trade);
        });
    }

    void sale(Trade trade) {
        pending.add(terms -> new Step.Sell(terms.time("sales", trade.at), trade));
    }

    void revision(Moment at, Loan revised, boolean keepRate) {
        pending.add(terms -> new Step.Revise(terms.time("revisions", at), new Terms(revised), keepRate));
    }

    /** Replaces any earlier call. A price of NaN stands for the redemption price. */
    void call(Moment at, double price) {
        call = terms -> new Step.Call(terms.time("called", at), price);
    }

    /** The first purchase, then the rest. Steps of one day and one sort keep the order they were given in. */
    List<Step> steps(Terms terms, Trade firstPurchase) {
        Step first = new Step.Buy(terms.time("bought", firstPurchase.at), firstPurchase);
        if (pending.isEmpty() && call == null) {
            return List.of(first);
        }
        List<Step> later = new ArrayList<>();
        pending.forEach(event -> later.add(event.apply(terms)));
        if (call != null) {
            later.add(call.apply(terms));
        }
        later.sort(Comparator.comparingDouble(Step::at).thenComparingInt(Step::rank));
        Step next = later.get(0);
        if (next.at() < first.at()) {
            throw ValuationException.invalid(
                    next.field(),
                    "must not be before the first purchase at " + firstPurchase.at + ", but is "
                            + terms.moment(next.at()));
        }
        later.add(0, first);
        return List.copyOf(later);
    }
}
