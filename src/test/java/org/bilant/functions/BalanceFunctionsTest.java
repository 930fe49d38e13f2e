package org.bilant.functions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BalanceFunctionsTest {

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "=BILANT(1100,1,-1000,2,0.06) | NUM | needs a reserve above 0 with a term above 0",
                "=BILANT(-1100,1,-1000,2,0.06) | NUM | needs a reserve above 0 with a term above 0",
                "=BILANT(1100,1,1000,0,0.06) | NUM | needs a reserve above 0 with a term above 0",
                "=BILANT(1100,1,{2000,5},{0,1},0.06) | NUM | no rate between -90% and 1000%",
                "=BILANT(1100,-1,1000,2,0.06) | NUM | `times` must be 0 or more, but one is -1",
                "=BILANT(1100,1,1000,2,{0.06,-1}) | NUM | `reinvestment` must hold rates above -100%, but entry 2 is -100%",
                "=XBILANT(DATE(2025,12,31),1100,DATE(2025,1,1),1000,DATE(2027,1,1),0) | NUM | `dates` must not precede 2025-12-31",
                "=BILANTSURPLUS(1100,1,{400,600,5},{1,2,3},{0.01,0.02},0) | VALUE | `reserves` and `credited` must be of one length",
                "=BILANTMIN(1210,2,1000,2,0.1) | NUM | met exactly at every rate",
                "=FLOWDURATION({-100,110},{0,1},0.1) | NUM | the flows are worth 0 at 10%",
                "=RATCHET(1000,0.05,0) | NUM | holds only one rate",
                "=SURRENDERWAVE(0,0.05,0) | NUM | `premium` must be above 0, but is 0",
                "=SMOOTHING(1000,50,0.05,0,1.5) | NUM | `max_age` must be a whole number of years, but is 1.5"
            })
    void badInputNamesItsCause(String formula, ErrorCode code, String reason) {
        Formulas.assertFails(Formulas.value(formula), code, reason);
    }

    /** 1,100 less 400 x 1.01 and 600 x 1.02. */
    @Test
    void aRateForEachReserveSkipsTheSameBlankRows() {
        Value surplus = Formulas.value("BILANTSURPLUS(1100,1,{400;;600;},{1;;1;},{0.01;;0.02;},0)");
        assertThat(((Value.Num) surplus).value()).isCloseTo(84, within(1e-10));
    }
}
