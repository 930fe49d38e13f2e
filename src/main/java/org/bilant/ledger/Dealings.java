package org.bilant.ledger;

import static org.bilant.ledger.Account.ACCRUED_INTEREST;
import static org.bilant.ledger.Account.CAPITALISATION_RESERVE;
import static org.bilant.ledger.Account.CASH;
import static org.bilant.ledger.Account.GENERAL_EXPENSES;
import static org.bilant.ledger.Account.PROFIT_AND_LOSS;
import static org.bilant.ledger.Account.SECURITIES;
import static org.bilant.ledger.Account.VALUATION_DIFFERENCE;

import java.math.BigDecimal;
import org.bilant.figures.Figures;
import org.bilant.host.ValuationException;
import org.bilant.ledger.Disposal.Cause;
import org.bilant.ledger.Position.Status;
import org.bilant.ledger.Posting.Event;
import org.bilant.ledger.Stock.Worth;
import org.bilant.money.Money;

/** Books purchases, sales, calls and revisions. */
final class Dealings {
    /** What the first purchase puts in the account: what is paid for it, and what a technical rate adds. */
    record Opening(Money cost, Money difference) {}

    private final Policy policy;
    private final Cents cents;
    private final Stock stock;
    private final Records records;
    private final PooledYield purchases;
    private final double firstYield;
    private Opening opening;

    Dealings(Plan plan, Stock stock, Records records, double firstYield) {
        this.stock = stock;
        this.records = records;
        this.firstYield = firstYield;
        policy = plan.policy();
        cents = plan.terms().cents();
        opening = new Opening(cents.money(0), cents.money(0));
        purchases = new PooledYield(plan.firstPurchase().at());
    }

    PooledYield purchases() {
        return purchases;
    }

    Opening opening() {
        return opening;
    }

    void take(Step step) {
        if (step instanceof Step.Buy buy) {
            buy(buy);
            return;
        }
        checkHeld(step);
        if (step instanceof Step.Sell sale) {
            sell(sale.at(), sale.trade());
        } else if (step instanceof Step.Call call) {
            double price = Double.isNaN(call.price()) ? stock.paid().redemption() : call.price();
            dispose(call.at(), Cause.CALL, stock.size(), price, 0);
        } else if (step instanceof Step.Revise revision) {
            revise(revision);
        }
    }

    private void buy(Step.Buy buy) {
        double at = buy.at();
        boolean first = purchases.isEmpty();
        Pricing pricing = stock.pricing();
        Purchase purchase =
                Purchase.of(buy, stock.paid(), stock.bond(), pricing, policy, first ? firstYield : Double.NaN);
        purchases.add(purchase, pricing);
        stock.add(purchase);

        BigDecimal fees = cents.round(buy.trade().feesPaid());
        BigDecimal cost = purchase.cost(cents);
        double accrued = purchase.nominal() * pricing.accrued(at) / 100;
        records.post(at, Event.PURCHASE, SECURITIES, CASH, policy.feesExpensed() ? cost : cost.subtract(fees));
        records.post(at, Event.INTEREST_BOUGHT, ACCRUED_INTEREST, CASH, cents.round(accrued));
        records.post(at, Event.FEES, policy.feesExpensed() ? GENERAL_EXPENSES : SECURITIES, CASH, fees);
        BigDecimal difference = policy.valuation() == Valuation.TECHNICAL_RATE
                ? cents.round(purchase.nominal() * pricing.cleanPrice(at, policy.technicalRate()) / 100)
                        .subtract(cost)
                : BigDecimal.ZERO;
        records.post(at, Event.VALUATION_DIFFERENCE, SECURITIES, VALUATION_DIFFERENCE, difference);
        if (first) {
            opening = new Opening(cents.money(cost.add(cents.round(accrued))), cents.money(difference));
        } else {
            records.receive(
                    at,
                    -accrued,
                    -purchase.nominal() * buy.trade().price / 100 - buy.trade().feesPaid());
        }
    }

    private void sell(double at, Trade trade) {
        double held = stock.size();
        double outstanding = stock.paid().outstanding(at);
        Money nominal = trade.nominal;
        double size = trade.quantity == null ? held : trade.quantity * stock.bond();
        if (nominal != null) {
            // The nominal held is known to its owner only to the cent.
            Money all = cents.money(held * outstanding);
            if (nominal.compareTo(all) > 0) {
                throw oversold(trade, nominal.toString(), all.toString());
            }
            size = nominal.equals(all) ? held : nominal.doubleValue() / outstanding;
        } else if (size > held * (1 + Stock.DUST)) {
            throw oversold(trade, Drawings.bonds(size / stock.bond()), Figures.number(held / stock.bond()));
        }
        dispose(at, Cause.SALE, Math.min(size, held), trade.price, trade.feesPaid());
    }

    private static ValuationException oversold(Trade trade, String sold, String held) {
        return ValuationException.invalid(
                "sales", "sells " + sold + " at " + trade.at + ", but the holding has " + held);
    }

    private void dispose(double at, Cause cause, double size, double price, double fees) {
        boolean sale = cause == Cause.SALE;
        double nominal = size * stock.paid().outstanding(at);
        double accrued = nominal * stock.pricing().accrued(at) / 100;
        double before = stock.book(at);
        Worth gone = stock.remove(at, size, policy.averageCost(), sale ? Status.SOLD : Status.REPAID);
        Money value = cents.money(policy.valueRemoved(cents, before, before - gone.book()));
        Money proceeds = cents.money(nominal * price / 100 - (policy.feesExpensed() ? 0 : fees));
        Money theoretical = cents.money(gone.theory());
        Money transfer = cents.money(
                sale && policy.openingReserve() != null
                        ? proceeds.minus(theoretical)
                                .amount()
                                .max(records.reserve().amount().negate())
                        : BigDecimal.ZERO);

        records.post(at, sale ? Event.SALE : Event.CALL, CASH, SECURITIES, proceeds.amount());
        records.post(at, Event.INTEREST_SOLD, CASH, ACCRUED_INTEREST, cents.round(accrued));
        records.post(at, Event.FEES, GENERAL_EXPENSES, CASH, cents.round(policy.feesExpensed() ? fees : 0));
        records.post(
                at,
                sale ? Event.SALE_RESULT : Event.CALL_RESULT,
                SECURITIES,
                policy.results(),
                proceeds.minus(value).amount());
        records.post(at, Event.RESERVE_TRANSFER, PROFIT_AND_LOSS, CAPITALISATION_RESERVE, transfer.amount());
        records.receive(at, accrued, nominal * price / 100 - fees);
        Disposal.Values values = new Disposal.Values(value, theoretical, cents.money(stock.averageCost(at, nominal)));
        records.dispose(at, cause, size / stock.bond(), proceeds, values, transfer);
    }

    private void revise(Step.Revise revision) {
        double at = revision.at();
        double before = stock.book(at) + stock.accrued(at);
        purchases.passTo(at, stock.paid());
        stock.revise(revision);
        if (revision.keepRate()) {
            BigDecimal loss = policy.valueRemoved(cents, before, stock.book(at) + stock.accrued(at));
            records.post(at, Event.CATCH_UP, SECURITIES, PROFIT_AND_LOSS, loss.negate());
        }
    }

    private void checkHeld(Step step) {
        if (stock.isEmpty()) {
            throw ValuationException.invalid(
                    step.field(),
                    "needs bonds to be held at " + stock.paid().moment(step.at()) + ", but by then they are "
                            + stock.status().label());
        }
    }
}
