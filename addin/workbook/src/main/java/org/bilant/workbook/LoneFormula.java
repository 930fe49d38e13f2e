package org.bilant.workbook;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.formula.eval.BlankEval;
import org.apache.poi.ss.formula.eval.BoolEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.apache.poi.ss.formula.udf.AggregatingUDFFinder;
import org.apache.poi.ss.usermodel.CellValue;
import org.bilant.host.BilantException;
import org.bilant.time.DateSystem;

/** Evaluates a formula without a workbook: as if in A1 of a sheet whose cells, A1 included, are all blank. */
final class LoneFormula {
    private LoneFormula() {}

    static Answer evaluate(String written) {
        String text = written.strip();
        text = text.startsWith("=") ? text.substring(1) : text;
        if (text.isBlank()) {
            throw new BilantException("the formula is empty");
        }
        Book book = new Book(SpreadsheetVersion.EXCEL2007, DateSystem.EXCEL_1900, false, AggregatingUDFFinder.DEFAULT);
        Page page = book.addPage("Sheet1");
        page.open(0, 0, BlankEval.instance);
        Formula formula = new Formula(page, 0, 0, Source.of(text));
        formula.writtenOver(formula.firstCell(), true);
        Calculator.inEnglish(() -> book.calculator().complete(formula));

        String obstacle = formula.outcome().obstacle();
        if (obstacle != null) {
            // Throws if the obstacle is the text itself.
            formula.tokens(book);
            return new Answer(List.of(List.of(cell(ErrorEval.NAME_INVALID))), Optional.of("#NAME?: " + obstacle));
        }
        ValueEval result = formula.outcome().value();
        List<List<CellValue>> rows = IntStream.range(0, Values.height(result))
                .mapToObj(row -> IntStream.range(0, Values.width(result))
                        .mapToObj(column -> cell(formula.valueAt(row, column)))
                        .toList())
                .toList();
        return new Answer(rows, formula.errorReason());
    }

    private static CellValue cell(ValueEval value) {
        if (value instanceof NumberEval number) {
            return new CellValue(number.getNumberValue());
        }
        if (value instanceof BoolEval truth) {
            return CellValue.valueOf(truth.getBooleanValue());
        }
        return value instanceof StringEval text
                ? new CellValue(text.getStringValue())
                : CellValue.getError(((ErrorEval) value).getErrorCode());
    }
}
