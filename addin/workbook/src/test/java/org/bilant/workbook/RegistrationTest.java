package org.bilant.workbook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.apache.poi.ss.formula.eval.NotImplementedException;
import org.apache.poi.ss.usermodel.FormulaEvaluator;
import org.bilant.workbook.Sample.Kind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RegistrationTest {
    private static final String BOND = "=YIELD(DATE(2020,8,20),DATE(2027,2,15),0.0025,105.4,100,1,1)";

    private static FormulaEvaluator evaluator(Sample book) {
        return book.workbook.getCreationHelper().createFormulaEvaluator();
    }

    @ParameterizedTest
    @EnumSource
    void oneCallGivesTheFunctionsToPoisEvaluator(Kind kind) {
        Sample book = new Sample(kind)
                .put("A1", 100, 1100)
                .put("B1", 1, 2)
                .put("C1", "=_xldudf_BILANT_BILANT(A:A,B1:B60000,1000,2,0.06)", BOND, "=ISPMT(0.1,1,4,1000)")
                .put("C4", "=_xlfn.RRI(2,100,121)", "=IFERROR(EFFYIELD(0.035,0,10),-1)")
                .array("E1:I2", "LOANTABLE(600,0,2,\"annuity\")")
                .reload();
        Workbooks.register(book.workbook);
        evaluator(book).evaluateAll();
        assertThat(book.values("C1:C5").stream().mapToDouble(Double.class::cast).toArray())
                .containsExactly(new double[] {Math.sqrt(1.206) - 1, -0.0056463827645688, -75, 0.1, -1}, within(1e-10));
        assertThat(book.values("E2:I2")).containsExactly(2.0, 300.0, 0.0, 300.0, 0.0);
    }

    @Test
    void otherWorkbooksGetWhatTheyGotBefore() {
        Workbooks.register(new Sample().workbook);
        Workbooks.register(new Sample().workbook);
        Sample other = new Sample()
                .put("A1", BOND, "=EFFYIELD(0.035,95,10)", "=YEARFRAC(45000,45360,2)")
                .reload();
        FormulaEvaluator evaluator = evaluator(other);
        assertThatThrownBy(() -> evaluator.evaluate(other.cell("A1"))).isInstanceOf(NotImplementedException.class);
        assertThatThrownBy(() -> evaluator.evaluate(other.cell("A2"))).isInstanceOf(NotImplementedException.class);
        assertThat(evaluator.evaluate(other.cell("A3")).getNumberValue()).isEqualTo(1);
    }
}
