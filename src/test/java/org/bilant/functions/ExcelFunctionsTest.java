package org.bilant.functions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assertions.assertAll;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.bilant.testkit.Case;
import org.bilant.testkit.Checkout;
import org.bilant.time.DateSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ExcelFunctionsTest {
    /**
     * The values of rules.tsv were worked out apart from the engine, from the flows or from a loan's table at 400 digits.
     * That of YIELD on basis 2 is Excel's, as a user of ExcelFinancialFunctions reported it.
     */
    static List<Case> cases() throws IOException {
        return Case.parse(Files.readString(Checkout.file("src/test/resources/excel/rules.tsv")));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void givesTheExpectedValue(Case each) {
        each.check(Formulas.evaluate(each.formula()));
    }

    @Test
    void givesEveryValueOfExcel() throws IOException {
        List<Case> cases = Case.parse(Files.readString(Checkout.shared("public/excel/values.tsv")));
        assertThat(cases).isNotEmpty();
        assertAll(cases.stream().map(each -> () -> each.check(Formulas.evaluate(each.formula()))));
    }

    @Test
    void irrClosesUpOverABlank() {
        assertThat(number(Formulas.value("IRR({-1000;;600;700})"))).isCloseTo(0.188819441732, within(1e-12));
    }

    @Test
    void xirrTakesARangeThatRunsPastItsData() {
        Value rate = Formulas.value("XIRR({-100;;110;},{45000;45100;45365;})");
        assertThat(number(rate)).isCloseTo(0.1, within(1e-14));
    }

    @Test
    void xirrRefusesAFlowWithoutADate() {
        assertThat(Formulas.value("XIRR({-100;5;110},{45000;;45365})"))
                .isEqualTo(new Value.Failure(ErrorCode.NUM, "`dates` must hold numbers, but entry 2 is blank"));
    }

    @Test
    void xnpvRefusesABlank() {
        assertThat(Formulas.value("XNPV(0.1,{-100;;110},{45000;45100;45365})"))
                .isEqualTo(new Value.Failure(ErrorCode.NUM, "`values` must hold numbers, but entry 2 is blank"));
    }

    @Test
    void anErrorNamesTheArgumentAndQuotesItsValue() {
        assertThat(Formulas.value("COUPNUM(45731,45366,2)"))
                .isEqualTo(new Value.Failure(
                        ErrorCode.NUM, "`settlement` must be before `maturity` (2024-03-15), but is 2025-03-15"));
    }

    @Test
    void datesFollowTheWorkbooksSystem() {
        // In 1904 dates, 43889 is 29 February 2024, so the coupon before it falls on 31 August 2023, 182 days earlier.
        List<Value> arguments = List.of(new Value.Text("2023-12-01"), new Value.Num(43889), new Value.Num(2));
        assertThat(Catalogue.find("COUPPCD").orElseThrow().call(arguments, CallContext.of(DateSystem.EXCEL_1904)))
                .isEqualTo(new Value.Num(43889 - 182));
    }

    private static double number(Value value) {
        assertThat(value).isInstanceOf(Value.Num.class);
        return ((Value.Num) value).value();
    }
}
