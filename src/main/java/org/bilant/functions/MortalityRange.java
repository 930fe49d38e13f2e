package org.bilant.functions;

import java.util.Arrays;
import org.bilant.figures.Figures;
import org.bilant.host.ValuationException;
import org.bilant.life.MortalityTable;

/** Reads a mortality table from two columns of cells, under an optional header. */
final class MortalityRange {
    private MortalityRange() {}

    static MortalityTable read(Arguments arguments, Parameter parameter) {
        Value.Grid grid = arguments.grid(parameter);
        if (grid.columns() != 2) {
            Value whole = arguments.value(parameter);
            throw new ArgumentException(
                    whole instanceof Value.Text || whole instanceof Value.Bool ? ErrorCode.VALUE : ErrorCode.NUM,
                    "`" + parameter.name() + "` must have two columns, age and then survivors or probabilities of"
                            + " death, but is " + Arguments.describe(whole));
        }
        double[] figures = new double[grid.rows()];
        int count = 0;
        double firstAge = 0;
        boolean headerAllowed = true;
        for (int row = 0; row < grid.rows(); row++) {
            Value left = grid.cell(row, 0);
            Value right = grid.cell(row, 1);
            if (left instanceof Value.Blank && right instanceof Value.Blank) {
                continue;
            }
            if (left instanceof Value.Num age && right instanceof Value.Num figure) {
                if (count == 0) {
                    firstAge = age.value();
                }
                checkAge(parameter, row, age.value(), Math.rint(firstAge) + count);
                figures[count++] = figure.value();
            } else if (!headerAllowed || !isHeader(left, right)) {
                throw ArgumentException.wrongType(
                        parameter,
                        "must hold numbers, but row " + (row + 1) + " has " + Arguments.describe(left) + " and "
                                + Arguments.describe(right));
            }
            headerAllowed = false;
        }
        if (count == 0) {
            throw ArgumentException.wrongType(parameter, "holds no age");
        }
        return table(parameter, (int) firstAge, Arrays.copyOf(figures, count));
    }

    private static boolean isHeader(Value left, Value right) {
        return left instanceof Value.Text || (left instanceof Value.Blank && right instanceof Value.Text);
    }

    private static void checkAge(Parameter parameter, int row, double age, double expected) {
        if (age != expected) {
            throw ValuationException.invalid(
                    parameter.name(),
                    "must list whole ages one after another, but row " + (row + 1) + " has " + Figures.number(age)
                            + " in place of " + Figures.number(expected));
        }
    }

    private static MortalityTable table(Parameter parameter, int firstAge, double[] figures) {
        int rise = 1;
        while (rise < figures.length && figures[rise] <= figures[rise - 1]) {
            rise++;
        }
        if (figures[0] >= 1 && rise == figures.length) {
            return MortalityTable.fromSurvivors(firstAge, figures);
        }
        if (figures[0] > 1) {
            throw ValuationException.invalid(
                    parameter.name(),
                    "holds neither survivors, since it rises at age " + (firstAge + rise)
                            + ", nor probabilities, since " + Figures.number(figures[0])
                            + " is above 1; divide rates per thousand by 1000");
        }
        return MortalityTable.fromDeathRates(firstAge, figures);
    }
}
