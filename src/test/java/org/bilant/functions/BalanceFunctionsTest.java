package org.bilant.functions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.bilant.testkit.Case;
import org.bilant.time.DateSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class BalanceFunctionsTest {
    private static Stream<SheetFunction> functions() {
        return Catalogue.all().stream().filter(function -> function.family() == Family.BALANCE_SHEET);
    }

    static Stream<Case> cases() {
        Stream<Case> matching = Case.load("arguments", "published").stream()
                .filter(row -> functions().anyMatch(function -> row.formula().startsWith("=" + function.name() + "(")));
        return Stream.concat(Case.load("balance", "simulations").stream(), matching);
    }

    @ParameterizedTest
    @MethodSource("cases")
    void agreesWithTheCases(Case row) {
        row.check(Formulas.evaluate(row.formula()));
    }

    @Test
    void everyExampleHasAValue() {
        assertThat(functions())
                .hasSize(9)
                .allSatisfy(function ->
                        assertThat(Formulas.evaluate(function.example())).doesNotContain("#"));
    }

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
        assertThat(Formulas.value(formula)).isInstanceOfSatisfying(Value.Failure.class, failure -> {
            assertThat(failure.code()).isEqualTo(code);
            assertThat(failure.reason()).contains(reason);
        });
    }

    /** 1,100 less 400 x 1.01 and 600 x 1.02. */
    @Test
    void aRateForEachReserveSkipsTheSameBlankRows() {
        List<Value> arguments = List.of(
                new Value.Num(1100),
                new Value.Num(1),
                withGaps(400, 600),
                withGaps(1, 1),
                withGaps(0.01, 0.02),
                new Value.Num(0));
        Value surplus =
                Catalogue.find("BILANTSURPLUS").orElseThrow().call(arguments, CallContext.of(DateSystem.EXCEL_1900));
        assertThat(((Value.Num) surplus).value()).isCloseTo(84, within(1e-10));
    }

    private static Value withGaps(double... numbers) {
        List<Value> cells = new ArrayList<>();
        for (double number : numbers) {
            cells.addAll(List.of(new Value.Num(number), Value.BLANK));
        }
        return new Value.Grid(cells.size(), 1, cells);
    }
}
