package org.bilant.ledger;

import java.time.LocalDate;
import org.bilant.money.Money;
import org.bilant.time.Moment;
import org.jspecify.annotations.Nullable;

/**
 * A purchase or a sale, which follows any flow of the same day. Immutable.
 *
 * <pre>Trade.on(LocalDate.of(2024, 3, 1), 110).quantity(15)</pre>
 */
public final class Trade {
    final Moment at;
    final double price;
    final @Nullable Double quantity;

    final @Nullable Money nominal;
    final @Nullable Money fees;

    Trade(Moment at, double price, @Nullable Double quantity, @Nullable Money nominal, @Nullable Money fees) {
        this.at = at;
        this.price = price;
        this.quantity = quantity;
        this.nominal = nominal;
        this.fees = fees;
    }

    /** A trade at a clean price per 100 outstanding. A sale without a size sells all that is held. */
    public static Trade on(Moment at, double price) {
        return new Trade(at, price, null, null, null);
    }

    /** A trade in a dated loan. */
    public static Trade on(LocalDate date, double price) {
        return on(Moment.of(date), price);
    }

    /** A trade in an undated loan, so many years after its start. */
    public static Trade after(double years, double price) {
        return on(Moment.of(years), price);
    }

    /** This trade, for so many bonds of the loan's nominal. */
    public Trade quantity(double bonds) {
        return new Trade(at, price, bonds, null, fees);
    }

    /** This trade, for so much nominal outstanding on its day. */
    public Trade nominal(Money outstanding) {
        return new Trade(at, price, null, outstanding, fees);
    }

    /** This trade, with fees for the whole of it. */
    public Trade fees(Money amount) {
        return new Trade(at, price, quantity, nominal, amount);
    }

    double feesPaid() {
        return fees == null ? 0 : fees.rounded().doubleValue();
    }
}
