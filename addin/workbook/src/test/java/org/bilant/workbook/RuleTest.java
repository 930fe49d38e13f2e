package org.bilant.workbook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.bilant.workbook.Sample.lines;

import org.bilant.workbook.Sample.Kind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A workbook that carries its model on a sheet. */
class RuleTest {
    private static Sample withModel(Kind kind) {
        return new Sample(kind)
                .put(
                        "Model!A1",
                        "input market: rate = 3%",
                        null,
                        "loan bond { nominal: 1_000 EUR, coupon: 5%, term: 2 years }",
                        "let price = bond.price(market)");
    }

    @ParameterizedTest
    @EnumSource
    void takesItsInputsFromCellsAndFollowsThem(Kind kind) {
        Sample book = withModel(kind)
                .put("A1", 0.05, "=RULE(Model!A:A,\"price\",\"market\",A1)", "=RULE(Model!A1:A9,\"market > 4%\")");
        assertThat(book.recalculate().number("A2")).isCloseTo(100, within(1e-12));
        assertThat(book.values("A3:A3")).containsExactly(false);
        Workbooks.set(book.workbook, "S!A1", "10%");
        assertThat(book.recalculate().number("A2")).isCloseTo(5 / 1.1 + 105 / 1.21, within(1e-12));
        assertThat(book.cell("A2").isPartOfArrayFormulaGroup()).isFalse();
    }

    @ParameterizedTest
    @EnumSource
    void aTableComesWithItsHeaderAndItsTextStaysText(Kind kind) {
        Sample book = new Sample(kind)
                .put("A1", "let rows = [{ label: \"=1+1\", square: n * n } for n in 2..3]")
                .put("C1", "=RULE(A1,\"rows\")")
                .recalculate();
        assertThat(book.values("C1:D3")).containsExactly("label", "square", "=1+1", 4.0, "=1+1", 9.0);
    }

    @Test
    void aMistakeOrARunawayModelIsAnErrorWithItsReason() {
        Sample book = withModel(Kind.XLSX)
                .put(
                        "A1",
                        "=RULE(Model!A1:A4,\"prise\")",
                        "=RULE(\"let all = 1..100000\",\"sum([sum([x * y for x in all]) for y in all])\")")
                .recalculate();
        assertThat(book.values("A1:A2")).containsExactly("#VALUE!", "#NUM!");
        assertThat(lines(book.report.errors()))
                .satisfiesExactly(
                        mistake -> assertThat(mistake).contains("S!A1", "`prise`", "`price`"),
                        runaway -> assertThat(runaway).contains("S!A2", "limit", "steps"));
    }
}
