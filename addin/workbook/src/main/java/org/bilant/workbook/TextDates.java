package org.bilant.workbook;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.regex.Pattern;
import org.apache.poi.ss.formula.eval.BlankEval;
import org.apache.poi.ss.formula.eval.OperandResolver;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.apache.poi.ss.formula.ptg.AddPtg;
import org.apache.poi.ss.formula.ptg.AttrPtg;
import org.apache.poi.ss.formula.ptg.ControlPtg;
import org.apache.poi.ss.formula.ptg.MemAreaPtg;
import org.apache.poi.ss.formula.ptg.MemFuncPtg;
import org.apache.poi.ss.formula.ptg.MultiplyPtg;
import org.apache.poi.ss.formula.ptg.OperationPtg;
import org.apache.poi.ss.formula.ptg.Ptg;
import org.apache.poi.ss.formula.ptg.RefPtg;
import org.apache.poi.ss.formula.ptg.StringPtg;
import org.apache.poi.ss.formula.ptg.SubtractPtg;
import org.apache.poi.ss.formula.ptg.UnaryMinusPtg;
import org.bilant.time.DateSystem;

/** Recognises dates written as text, of which POI reads only some, and those in the 1900 system. */
final class TextDates {
    private static final Pattern IN_DIGITS = Pattern.compile("\\d{4}([-/])\\d\\d?\\1\\d\\d?|\\d\\d?/\\d\\d?/\\d{4}");

    private TextDates() {}

    /**
     * POI's operators cannot be replaced, and misread the dates that {@link #needsDateValue need DATEVALUE}; in a
     * 1904 workbook, every date in a text. A formula that computes with such a constant, in its own text or in a cell
     * of its sheet, is refused.
     */
    static void refuseArithmetic(Ptg[] tokens, Page page) {
        boolean from1904 = page.book().dates().equals(DateSystem.EXCEL_1904);
        Deque<Ptg> operands = new ArrayDeque<>();
        for (Ptg token : tokens) {
            boolean binary = token instanceof AddPtg || token instanceof SubtractPtg || token instanceof MultiplyPtg;
            int taken = token instanceof OperationPtg operation ? operation.getNumberOfOperands() : 0;
            if (token instanceof AttrPtg attribute && attribute.isSum()) {
                taken = 1;
            } else if (token instanceof ControlPtg || token instanceof MemFuncPtg || token instanceof MemAreaPtg) {
                continue;
            }
            for (int i = 0; i < taken && !operands.isEmpty(); i++) {
                Ptg operand = operands.pop();
                ValueEval value =
                        (binary || token instanceof UnaryMinusPtg) ? constant(operand, page) : BlankEval.instance;
                if (from1904 ? isDate(value) : needsDateValue(value)) {
                    throw new Unevaluable("it computes with a date written as text; use DATEVALUE");
                }
            }
            operands.push(token);
        }
    }

    private static ValueEval constant(Ptg operand, Page page) {
        if (operand instanceof RefPtg cell) {
            Slot slot = page.find(cell.getRow(), cell.getColumn());
            return slot == null || slot.formula() != null ? BlankEval.instance : slot.value();
        }
        return operand instanceof StringPtg text ? new StringEval(text.getValue()) : BlankEval.instance;
    }

    /** Whether a text is a date that, in POI, only DATEVALUE reads. */
    static boolean needsDateValue(ValueEval value) {
        return value instanceof StringEval text
                && IN_DIGITS.matcher(text.getStringValue()).matches()
                && OperandResolver.parseDateTime(text.getStringValue()) == null;
    }

    /** Whether a value is a text that holds a date, and not a number or only a time of day. */
    static boolean isDate(ValueEval value) {
        if (!(value instanceof StringEval text) || OperandResolver.parseDouble(text.getStringValue()) != null) {
            return false;
        }
        Double serial = OperandResolver.parseDateTime(text.getStringValue());
        return needsDateValue(value) || (serial != null && serial >= Dates.SHIFT);
    }
}
