package org.bilant.balance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.bilant.money.Money;

/** The running examples of the Centre d'Études Actuarielles, and comparisons to the digits that it prints. */
final class Examples {
    static final Closing EUROS = Closing.in("EUR");
    static final Assets B = bullet(0.1, 10);
    static final Assets B15 = bullet(0.1, 15);
    static final Contract L1 = contract(1000, 10).build();
    static final Contract[] L2 = {contract(400, 5).build(), contract(600, 10).build()};

    private Examples() {}

    static Money euros(double amount) {
        return Money.of(amount, "EUR");
    }

    static Contract.Builder contract(double reserve, double term) {
        return Contract.builder(euros(reserve)).term(term);
    }

    static Assets bullet(double coupon, int term) {
        Assets.Builder bond = Assets.builder(EUROS).principal(term, 1000);
        for (int year = 1; year <= term; year++) {
            bond.income(year, 1000 * coupon);
        }
        return bond.build();
    }

    static Assets zeroCoupon(int term) {
        return Assets.builder(EUROS).principal(term, 1000 * Math.pow(1.1, term)).build();
    }

    /** At a reinvestment rate of 6%. */
    static Balance fund(Assets assets, Liability... liabilities) {
        return Balance.of(assets, Liabilities.of(assets.closing(), List.of(liabilities)), 0.06);
    }

    static void assertPercent(double rate, String printed) {
        assertFigure(100 * rate, printed);
    }

    static void assertFigure(Money amount, String printed) {
        assertFigure(amount.doubleValue(), printed);
    }

    /** The value rounds to the printed figure; a whole figure must be right to six decimals. */
    static void assertFigure(double value, String printed) {
        int decimals = printed.contains(".") ? printed.length() - printed.indexOf('.') - 1 : 6;
        assertThat(value).isCloseTo(Double.parseDouble(printed), within(0.500001 * Math.pow(10, -decimals)));
    }
}
