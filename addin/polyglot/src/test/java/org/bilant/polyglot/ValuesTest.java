package org.bilant.polyglot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.bilant.money.Money;
import org.graalvm.polyglot.Value;
import org.graalvm.polyglot.proxy.ProxyArray;
import org.graalvm.polyglot.proxy.ProxyObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Values on their way out of a model and into it. */
class ValuesTest extends InContext {
    private static final String ECHO = """
            fn day(x: date): text = "{x}"
            fn cash(x: money): text = "{x}"
            fn total(x: [number]): number = sum(x)
            fn field(x: { day_count: number }): number = x.day_count
            fn yield_of(x: loan, price: number = 95.945): rate = x.effective_yield(price)
            """;

    record Bond(Money nominal, BigDecimal coupon, String term) {}

    @Test
    void eachTypeHasItsPolyglotShape() {
        Value model = model("""
                let yield = 4%
                let words = "é"
                let truth = true
                let closing = 2026-12-31
                let term = 18 months
                let third = 1000 CHF / 3
                let table = [{ year: y, rate: y * 1% } for y in 1..2]
                loan canton { nominal: 1000 CHF, coupon: 3.5%, term: 10 years, repayment: annuity }
                """);
        assertThat(model.getMember("yield").asDouble()).isEqualTo(0.04);
        assertThat(model.getMember("words").asString()).isEqualTo("é");
        assertThat(model.getMember("truth").asBoolean()).isTrue();
        assertThat(model.getMember("closing").asDate()).isEqualTo(LocalDate.of(2026, 12, 31));
        assertThat(model.getMember("term").getMember("months").asInt()).isEqualTo(18);
        Value third = model.getMember("third");
        assertThat(third.isNumber()).isFalse();
        assertThat(third.getMember("amount").asDouble()).isEqualTo(1000.0 / 3);
        assertThat(third.getMember("currency").asString()).isEqualTo("CHF");
        assertThat(third.getMember("exact").asString()).isEqualTo("333." + "3".repeat(31));
        Value table = model.getMember("table");
        assertThat(table.getArraySize()).isEqualTo(2);
        assertThat(table.getArrayElement(1).getMemberKeys()).containsExactly("year", "rate");
        assertThat(table).hasToString("[{ year: 1, rate: 0.01 }, { year: 2, rate: 0.02 }]");
        assertThatThrownBy(() -> table.getArrayElement(2)).isInstanceOf(ArrayIndexOutOfBoundsException.class);
        assertThatThrownBy(() -> table.setArrayElement(0, 1)).isInstanceOf(UnsupportedOperationException.class);
        assertThat(model.getMember("canton").getMember("repayment").asString()).isEqualTo("annuity");
        assertThat(js(model, "JSON.stringify([model.table[0], model.closing, `${model.canton.term}`])"))
                .hasToString("[{\"year\":1,\"rate\":0.01},{\"year\":2026,\"month\":12,\"day\":31},\"10 years\"]");
    }

    @Test
    void whatComesOutGoesBackInWithoutLoss() {
        Value model = model(ECHO + """
                let third = 1000 CHF / 3
                let all = [{ on: 2026-12-31, after: 3 days }]
                loan canton { nominal: 1000 CHF, coupon: 3.5%, term: 10 years }
                fn same(x: money, y: [{ on: date, after: duration }]): bool = x == third and y[1].on + y[1].after == 2027-01-03
                """);
        assertThat(js(model, "model.same(model.third, model.all)").asBoolean()).isTrue();
        assertThat(js(model, "model.same(model.third, [{ ...model.all[0] }])").asBoolean())
                .isTrue();
        assertThat(js(model, "model.yield_of(model.canton)").asDouble()).isCloseTo(0.04, within(1e-6));
        assertThat(js(model, "model.yield_of({ nominal: model.third, coupon: 0.05, term: model.canton.term }, 100)")
                        .asDouble())
                .isCloseTo(0.05, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            day(new Date(2026, 11, 31))              | 2026-12-31
            day(new Date('2026-12-31'))              | 2026-12-31
            day('2026-12-31')                        | 2026-12-31
            cash({ amount: 0.1, currency: 'EUR' })   | 0.10 EUR
            cash({ amount: 9007199254740993n, currency: 'JPY' }) | 9,007,199,254,740,993 JPY
            total([1, 2.5, 3n])                      | 6.5
            total(new Float64Array([1, 2]))          | 3
            field({ dayCount: 7 })                   | 7
            field(new Map([['day_count', 7]]))       | 7
            """)
    void javaScriptValuesGoIn(String call, String expected) {
        assertThat(js(model(ECHO), "String(model." + call + ")").asString()).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            day(new Date('2026-12-31T02:00Z'))       | `x` needs a date, but is the time 2026-12-31T02:00:00Z
            day(new Date('no date'))                 | `x` needs a date, but is
            day(20261231)                            | `x` needs a date, but is the number 20261231
            day(undefined)                           | `day` needs `x` (a date)
            cash(5)                                  | give its currency
            cash({ amount: 5 })                      | `x.currency` needs a text, but is null
            cash({ amount: '5', currency: 'EUR' })   | `x.amount` needs a number, but is the text "5"
            cash({ amount: NaN, currency: 'EUR' })   | `x.amount` needs a number, but is NaN
            cash({ amount: 5, currency: 'euro' })    | in `x`, `currency` must be three capital letters
            total([1, , 3])                          | `x[2]` needs a number, but is null
            total([1, '2'])                          | `x[2]` needs a number, but is the text "2"
            total([1, NaN])                          | `x[2]` needs a number, but is NaN
            total([Symbol()])                        | `x[1]` needs a number, but is
            total((a => (a.push(a), a))([]))         | `x[1]` needs a number, but is a list
            yield_of({ nominal: '1 CHF', cupon: 0 }) | `x` has a field `cupon`
            """)
    void aWrongValueIsNamed(String call, String message) {
        Value model = model(ECHO);
        var failure = failure("input", () -> js(model, "model." + call));
        assertThat(failure).hasMessageContaining(message);
        assertThat(failure.getGuestObject().getMember("input").asString()).isEqualTo("x");
        assertThat(quoted(failure)).isEqualTo(call.substring(0, call.indexOf('(')));
    }

    @Test
    void aHugeArrayMeetsTheLimitBeforeItIsRead() {
        Value model = model(ECHO);
        var failure = failure("limit", () -> js(model, "model.total(new Array(2 ** 32 - 1))"));
        assertThat(failure.getGuestObject().getMember("limit").asString()).isEqualTo("LIST_SIZE");
    }

    @Test
    void javaValuesAndProxiesGoIn() {
        Value model = model(ECHO);
        assertThat(model.invokeMember("day", LocalDate.of(2026, 12, 31))).hasToString("2026-12-31");
        assertThat(model.invokeMember("total", List.of(1, new BigDecimal("0.5")))
                        .asDouble())
                .isEqualTo(1.5);
        assertThat(model.invokeMember("total", ProxyArray.fromArray(1, 2L, 0.1f))
                        .asDouble())
                .isEqualTo(3.1);
        assertThat(model.invokeMember("field", ProxyObject.fromMap(Map.of("day_count", 7)))
                        .asInt())
                .isEqualTo(7);
        Bond bond = new Bond(Money.of("1000", "CHF"), new BigDecimal("0.035"), "10 years");
        assertThat(model.invokeMember("yield_of", bond).asDouble()).isCloseTo(0.04, within(1e-6));
    }
}
