package org.bilant.language.check;

import static org.bilant.language.types.Scalar.MONEY;
import static org.bilant.language.types.Scalar.NUMBER;
import static org.bilant.language.types.Scalar.RATE;
import static org.bilant.language.types.Scalar.UNKNOWN;

import java.util.List;
import org.bilant.figures.Figures;
import org.bilant.host.Diagnostic;
import org.bilant.language.kinds.Kinds;
import org.bilant.language.syntax.Expr;
import org.bilant.language.syntax.Span;
import org.bilant.language.syntax.Spelling;
import org.bilant.language.types.ListType;
import org.bilant.language.types.RecordType;
import org.bilant.language.types.Scalar;
import org.bilant.language.types.Type;
import org.bilant.language.types.Types;
import org.bilant.language.types.Union;
import org.bilant.money.Money;

/** Decides whether a term will do where it stands, and says what to write where it will not. */
final class Conformance {
    private final Context context;

    Conformance(Context context) {
        this.context = context;
    }

    /** Whether the term is a number written without a unit. */
    static boolean isBare(Term term) {
        return term instanceof Term.Constant && term.type() == NUMBER;
    }

    static boolean isZero(Term term) {
        return isBare(term) && (Double) ((Term.Constant) term).value() == 0;
    }

    /** A bare 0 beside money is no money, in whatever currency. */
    static Term besideMoney(Term term, Type other) {
        return other == MONEY && isZero(term)
                ? new Term.Constant(term.span(), MONEY, Money.zero(Money.NO_CURRENCY))
                : term;
    }

    /** The term, if it meets the goal. */
    Term conform(Term term, Goal goal) {
        Type wanted = goal.type();
        Type actual = term.type();
        boolean bareRate = isBare(term) && !isZero(term) && isRateOnly(wanted);
        if (!bareRate && Types.fits(actual, wanted)) {
            return term;
        }
        if (isZero(term) && Types.fits(MONEY, wanted)) {
            return besideMoney(term, MONEY);
        }
        if (actual instanceof Union) {
            Type narrower = Types.anyOf(Types.alternatives(actual).stream()
                    .filter(each -> Types.fits(each, wanted))
                    .toList());
            if (narrower != null) {
                return new Term.Narrow(term.span(), narrower, term, goal.subject());
            }
        }
        Span origin = goal.origin();
        List<Diagnostic> notes = origin == null ? List.of() : List.of(origin.says("it is declared here"));
        String message = goal.subject() + " needs " + wanted.describe() + ", but this is " + actual.describe();
        context.problems.add(new Diagnostic(message, term.span().location(), hint(term, wanted), notes));
        return Term.unknown(term.span());
    }

    /** The one type of several terms, which may be replaced in the list. {@code what} names them for a message. */
    Type unify(List<Term> terms, Goal goal, String what) {
        if (terms.stream().anyMatch(term -> term.type() == MONEY)) {
            terms.replaceAll(term -> besideMoney(term, MONEY));
        }
        Type type = Scalar.NOTHING;
        for (Term term : terms) {
            Type joined = type.equals(term.type()) ? type : Types.join(type, term.type(), Kinds.groups());
            if (joined == null && Types.alternatives(goal.type()).stream().noneMatch(Scalar.class::isInstance)) {
                // Each already meets the goal, as rows with and without an optional column do.
                return goal.type();
            }
            if (joined == null) {
                Term first = terms.get(0);
                context.problems.add(term.span()
                        .says(
                                what + " must be of one type, but this is "
                                        + term.type().describe(),
                                hint(term, type),
                                first.span().says("this is " + first.type().describe())));
                return UNKNOWN;
            }
            type = joined;
        }
        for (Term term : terms) {
            refuseBareRates(term, type);
        }
        return type;
    }

    /** Reports the bare numbers that the term writes where {@code type} has rates. */
    void refuseBareRates(Term term, Type type) {
        if (type == RATE && isBare(term) && !isZero(term)) {
            context.problems.add(term.span(), "this stands beside a rate, but is a number", hint(term, RATE));
        } else if (term instanceof Term.If choice && !choice.type().equals(type)) {
            refuseBareRates(choice.whenTrue(), type);
            refuseBareRates(choice.whenFalse(), type);
        } else if (term instanceof Term.ListOf list
                && type instanceof ListType wanted
                && !list.type().equals(type)) {
            list.entries().forEach(entry -> refuseBareRates(entry, wanted.entry()));
        } else if (term instanceof Term.RecordOf record && type instanceof RecordType wanted) {
            for (Term.Setting field : record.fields()) {
                RecordType.Column column = wanted.column(field.name());
                refuseBareRates(field.value(), column == null ? UNKNOWN : column.type());
            }
        }
    }

    Term unknownChoice(Expr.Name name, Goal goal, List<String> words) {
        String message = goal.subject() + " needs " + goal.type().describe() + ", but this is `" + name.text() + "`";
        return context.refuse(name.span(), message, Spelling.hint(name.text(), words));
    }

    /** What to write instead of {@code term} to make it a {@code wanted}; may be empty. */
    static String hint(Term term, Type wanted) {
        List<Type> alternatives = Types.alternatives(wanted);
        if (term instanceof Term.Constant constant && constant.value() instanceof Double value) {
            String figure = Figures.number(value);
            if (term.type() == RATE) {
                return alternatives.contains(NUMBER) ? "write " + Figures.number(value * 100) : "";
            } else if (alternatives.contains(RATE)) {
                return Math.abs(value) < 1
                        ? "write " + Figures.rate(value) + ", or " + figure + "% if that is meant"
                        : "write " + figure + "%";
            } else if (alternatives.contains(MONEY)) {
                return "add its currency, as in " + term.span().text() + " EUR";
            } else if (alternatives.contains(Scalar.DURATION)) {
                return "write " + figure + (value == 1 ? " year" : " years");
            }
        }
        if (term instanceof Term.Constant constant
                && constant.value() instanceof String text
                && term.type() == Scalar.TEXT) {
            return new Goal(wanted, "").choiceOf(text) != null || alternatives.contains(Scalar.DATE)
                    ? "write it without quotes"
                    : "";
        }
        if (term.type() == RATE && alternatives.contains(NUMBER)) {
            return "`number(...)` makes a number of a rate";
        } else if (term.type() == NUMBER && alternatives.contains(Scalar.DURATION)) {
            return "multiply it by `1 year`";
        } else if (term.type() == MONEY && alternatives.contains(NUMBER)) {
            return "`amount(...)` drops the currency";
        } else if (wanted instanceof ListType list && Types.fits(term.type(), list.entry())) {
            return "put it in brackets: `[...]`";
        }
        return columnHint(term.type(), wanted);
    }

    private static String columnHint(Type actual, Type wanted) {
        if (actual instanceof ListType list && wanted instanceof ListType other) {
            return columnHint(list.entry(), other.entry());
        }
        if (actual instanceof RecordType record && wanted instanceof RecordType other) {
            for (String name : record.names()) {
                if (other.column(name) == null && !other.open()) {
                    return ("there is no field `" + name + "`; " + Spelling.hint(name, other.names()))
                            .replaceAll("; $", "");
                }
            }
        }
        return "";
    }

    private static boolean isRateOnly(Type wanted) {
        List<Type> alternatives = Types.alternatives(wanted);
        return alternatives.contains(RATE) && !alternatives.contains(NUMBER);
    }
}
