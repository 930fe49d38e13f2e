package org.bilant.time;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class DayCountTest {
    @ParameterizedTest
    @CsvSource({
        "30/360 bond basis, 33, 361",
        "30U/360,           30, 360",
        "30/360,            31, 360",
        "30E/360,           32, 361",
        "30/360 German,     30, 360",
        "30E+/360,          33, 361"
    })
    void theThirtyDayCountsPartAtTheEndOfFebruary(String name, int toMarch, int toFebruary) {
        DayCount count = DayCount.named(name).orElseThrow();
        LocalDate start = LocalDate.of(2023, 2, 28);
        assertThat(List.of(
                        Math.round(360 * count.years(start, LocalDate.of(2023, 3, 31))),
                        Math.round(360 * count.years(start, LocalDate.of(2024, 2, 29)))))
                .containsExactly((long) toMarch, (long) toFebruary);
    }

    @Test
    void actualActualIsdaSplitsAtTheNewYear() {
        assertThat(DayCount.ACT_ACT_ISDA.years(LocalDate.of(2023, 11, 1), LocalDate.of(2024, 5, 1)))
                .isCloseTo(61.0 / 365 + 121.0 / 366, within(1e-15));
    }

    @ParameterizedTest
    @EnumSource
    void eachIsFoundByItsOwnName(DayCount count) {
        assertThat(DayCount.named(count.name())).contains(count);
    }
}
