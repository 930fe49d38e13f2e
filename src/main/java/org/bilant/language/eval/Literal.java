package org.bilant.language.eval;

import java.time.LocalDate;
import java.time.Period;
import java.util.Map;
import org.bilant.host.BilantException;
import org.bilant.host.Budget;
import org.bilant.host.Diagnostic;
import org.bilant.host.InputException;
import org.bilant.host.LimitException;
import org.bilant.host.Limits;
import org.bilant.language.check.Environment;
import org.bilant.language.syntax.Expr;
import org.bilant.language.syntax.Parser;
import org.bilant.language.syntax.Problems;
import org.bilant.language.syntax.Source;
import org.bilant.language.types.Scalar;
import org.bilant.language.types.Type;
import org.bilant.money.Money;
import org.jspecify.annotations.Nullable;

/** Reads a value that is given as text, on a command line or in a cell, as the language would write it. */
public final class Literal {
    private static final Executable EMPTY = Executable.compile("", "", Environment.STANDARD);

    private Literal() {}

    /**
     * The value of the text, which may be a list or a block, and sees no name of any model. For a text, the quotes may be
     * left out.
     *
     * @throws InputException under {@code name}, if it is not a value of that type
     */
    public static Object read(String name, String text, Type type, Budget budget) {
        if (type == Scalar.TEXT && !(text.length() > 1 && text.startsWith("\"") && text.endsWith("\""))) {
            return text;
        }
        try {
            return new Run(EMPTY, Map.of(), budget).value(EMPTY.query(name, text, type));
        } catch (LimitException e) {
            throw e;
        } catch (BilantException e) {
            if (e.diagnostics().isEmpty()) {
                throw e;
            }
            Diagnostic first = e.diagnostics().get(0);
            String needs = first.message().startsWith("`" + name + "` needs")
                    ? ""
                    : "`" + name + "` needs " + type.describe() + ": ";
            throw new InputException(
                    name, needs + first.message() + (first.hint().isEmpty() ? "" : "; " + first.hint()));
        }
    }

    /** A rate, an amount, a date or a duration written as one literal; null if the text is anything else. */
    static @Nullable Object plain(String text, Scalar type) {
        Expr expr = new Parser(Limits.defaults(), new Problems()).expression(new Source("", "", text).all());
        boolean negative = expr instanceof Expr.Negate;
        Expr operand = expr instanceof Expr.Negate negate ? negate.operand() : expr;
        Object value = operand instanceof Expr.Literal literal ? literal.value() : null;
        return switch (type) {
            case RATE -> expr instanceof Expr.Percent percent ? (Object) percent.value() : null;
            case MONEY -> value instanceof Money money ? negative ? money.negate() : money : null;
            case DURATION -> value instanceof Period period ? negative ? period.negated() : period : null;
            default -> type == Scalar.DATE && value instanceof LocalDate && !negative ? value : null;
        };
    }
}
