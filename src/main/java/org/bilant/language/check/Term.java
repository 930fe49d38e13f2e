package org.bilant.language.check;

import java.util.List;
import org.bilant.language.syntax.Operator;
import org.bilant.language.syntax.Span;
import org.bilant.language.types.Builtin;
import org.bilant.language.types.Kind;
import org.bilant.language.types.RecordType;
import org.bilant.language.types.Scalar;
import org.bilant.language.types.Type;
import org.jspecify.annotations.Nullable;

/** An expression whose names are resolved and whose type is known. */
public sealed interface Term {
    Span span();

    Type type();

    /** What stands for an expression with a mistake. It is never evaluated. */
    static Term unknown(Span span) {
        return new Constant(span, Scalar.UNKNOWN, false);
    }

    /** A literal. One of type NUMBER is a bare number. */
    record Constant(Span span, Type type, Object value) implements Term {}

    /** An input, a {@code let}, a block, or a rule without parameters. */
    record Global(Span span, Type type, Definition definition) implements Term {}

    /** A parameter or the variable of a loop; {@code span} is where it is declared or used. */
    record Local(Span span, Type type, String name, int slot) implements Term {}

    record Arithmetic(Span span, Type type, Operator operator, Term left, Term right) implements Term {}

    record Comparison(
            Span span,
            Type type,
            Operator operator,
            Term left,
            Term right,
            @Nullable Term tolerance) implements Term {}

    /** {@code and} or {@code or}. */
    record Logic(Span span, Type type, Operator operator, Term left, Term right) implements Term {}

    /** A long chain of operators: each stage's value goes into its nameless variable, with which the next one starts. */
    record Staged(Span span, Type type, List<Clause> stages, Term last) implements Term {}

    record Not(Span span, Type type, Term operand) implements Term {}

    record If(Span span, Type type, Term condition, Term whenTrue, Term whenFalse) implements Term {}

    record Range(Span span, Type type, Term first, Term last) implements Term {}

    record Template(Span span, Type type, List<Term> parts) implements Term {}

    record ListOf(Span span, Type type, List<Term> entries) implements Term {}

    record Comprehension(Span span, Type type, Term entry, List<Clause> clauses, long stepsPerEntry) implements Term {}

    record Index(Span span, Type type, Term list, Term position) implements Term {}

    /** A record; the fields that are not given come from {@code base}. */
    record RecordOf(Span span, RecordType type, @Nullable Term base, List<Setting> fields) implements Term {}

    /** A block; the fields that are not given come from {@code base}. */
    record BlockOf(Span span, Kind<?> type, @Nullable Term base, List<Setting> fields) implements Term {}

    record Field(Span span, Type type, Term target, String name) implements Term {}

    record Has(Span span, Type type, Term target, String name) implements Term {}

    /** A value of a union where only some of its alternatives will do: checked when evaluated. */
    record Narrow(Span span, Type type, Term value, String subject) implements Term {}

    /** A call of a built-in function or, with a subject, of a member. Arguments that are left out are null. */
    record Apply(
            Span span,
            Type type,
            Builtin function,
            @Nullable Term subject,
            List<@Nullable Term> arguments) implements Term {}

    /** A call of a model's own function or rule. */
    record Invoke(Span span, Type type, Definition function, List<Term> arguments) implements Term {}

    /** The outcome of a rule or an expectation, with its message and figures. */
    record Verdict(Span span, Type type, Definition rule, List<Term> arguments) implements Term {}

    /** A field with its value. */
    record Setting(String name, Term value) {}

    /** A loop over {@code value}, or a filter where there is no variable. */
    record Clause(@Nullable Local variable, Term value) {}
}
