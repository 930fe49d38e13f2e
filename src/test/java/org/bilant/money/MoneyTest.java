package org.bilant.money;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.bilant.figures.Figures;
import org.junit.jupiter.api.Test;

class MoneyTest {
    @Test
    void aProductByARateIsExact() {
        assertThat(Money.of("10000", "CHF").times(0.03)).isEqualTo(Money.of("300.00", "CHF"));
    }

    @Test
    void divisionKeeps34Digits() {
        assertThat(Money.of("1", "CHF").dividedBy(3).amount()).hasToString("0." + "3".repeat(34));
    }

    @Test
    void isShownWithTheCurrencysDecimals() {
        assertThat(Money.of("-1234567.005", "EUR")).hasToString("-1,234,567.01 EUR");
        assertThat(Money.of("123456.5", "JPY")).hasToString("123,457 JPY");
        assertThat(Money.of("-0.0004", "KWD")).hasToString("0.000 KWD");
        assertThat(Money.of("-100", Money.NO_CURRENCY)).hasToString("-100.00");
    }

    @Test
    void currenciesNeverMix() {
        assertThatThrownBy(() -> Money.of("1", "CHF").plus(Money.of("2", "EUR")))
                .hasMessage("currencies do not mix: 1.00 CHF and 2.00 EUR");
    }

    @Test
    void figuresDropTheNoiseOfDoubles() {
        assertThat(Figures.number(0.1 + 0.2)).isEqualTo("0.3");
        assertThat(Figures.number(12_345_678_901.4)).isEqualTo("12345678901");
        assertThat(Figures.number(1.5e-14)).isEqualTo("1.5e-14");
        assertThat(Figures.rate(0.035)).isEqualTo("3.5%");
        assertThat(Figures.rate(0.09433670796)).isEqualTo("9.433671%");
    }
}
