package org.bilant;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The fields that a host reads from a block, defaults included, describe that block again. */
class BlockFieldsTest {
    private static final String PARTS = """
            let table = makeham(0.0007, 0.00005, 1.1)
            loan undated { nominal: 100 EUR, coupon: 5%, term: 3 years }
            loan dated { nominal: 100 EUR, coupon: 5%, issued: 2024-01-15, matures: 2027-01-15 }
            contract savings { reserve: 100 EUR, term: 3 years }
            """;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            loan     | price(4%)        | undated
            loan     | price(4%)        | undated with { coupon_every: 6 months, repayment: drawn([1, 1, 2]) }
            loan     | price(4%)        | loan { nominal: 100 EUR, coupon: 5%, repayment: perpetual }
            loan     | price(4%)        | dated
            loan     | price(4%)        | dated with { business_day: following, calendar: target }
            loan     | price(4%)        | dated with { fixings: [{ date: 2025-01-15, rate: 2% }], spread: 1% }
            holding  | effective_yield  | holding { loan: undated, price: 98 }
            contract | payments(2%)     | savings with { lapses: 5%, mortality: table, age: 40 }
            policy   | premium          | policy { capital: 1 EUR, age: 40, term: 5 years, mortality: table, tariff: 2% }
            balance  | servable_rate    | balance { assets: [undated], liabilities: [savings], reinvestment: 2% }
            claims   | technical_result | claims { premium: 100 EUR, pattern: [3, 1], rate: 5% }
            claims   | technical_result | claims { premium: 100 EUR, cost: 90 EUR, pattern: [3, 1], rate: 5% }
            """)
    void aCopyOfTheFieldsGivesTheSameFigure(String kind, String member, String block) {
        Evaluation original = Bilant.compile(PARTS + "let x = " + block).evaluate();
        Map<?, ?> fields = new HashMap<>((Map<?, ?>) original.value("x"));
        Evaluation copy = Bilant.compile("input x: " + kind).evaluate(Map.of("x", fields));
        assertThat(copy.value("x." + member)).isEqualTo(original.value("x." + member));
    }
}
