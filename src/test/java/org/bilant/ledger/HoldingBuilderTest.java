package org.bilant.ledger;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.bilant.ledger.Examples.canton;
import static org.bilant.ledger.Examples.line;
import static org.bilant.ledger.Examples.lot;
import static org.bilant.ledger.Examples.year;

import java.time.Month;
import org.junit.jupiter.api.Test;

/** The mistakes that only Java can make. The others are among the programs of {@code programs/holding/errors}. */
class HoldingBuilderTest {
    @Test
    void refusesWhatTheLanguageCannotWrite() {
        assertThatThrownBy(() -> Holding.builder(canton().build()).build())
                .hasMessage("`price` is required in a holding");
        assertThatThrownBy(() -> lot().price(Double.NaN)).hasMessageStartingWith("`price` must be above 0");
        assertThatThrownBy(() -> line().yearEnd(Month.JUNE, 31))
                .hasMessage("`year_end` must be a day of the year, but is day 31 of month 6");
        assertThatThrownBy(() -> lot().probabilistic(true).build())
                .hasMessageStartingWith("`drawing_method` needs `drawings`");
        assertThatThrownBy(() -> lot().build().position(year(Double.POSITIVE_INFINITY)))
                .hasMessageContaining("years");
    }

    @Test
    void refusesARateOfMinusAHundredPercentOrLessUnderSimpleInterestToo() {
        Holding linear = Holding.builder(canton().frequency(2).build())
                .price(95)
                .linearHalfYear(true)
                .build();
        assertThatThrownBy(() -> linear.netPresentValue(-2)).hasMessage("`rate` must be above -100%, but is -200%");
        assertThatThrownBy(() -> linear.unrealisedGain(-2, year(3)))
                .hasMessage("`rate` must be above -100%, but is -200%");
    }
}
