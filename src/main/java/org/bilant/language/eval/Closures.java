package org.bilant.language.eval;

import java.util.Objects;
import org.bilant.language.check.Definition;
import org.bilant.language.check.Environment;
import org.bilant.language.check.Program;
import org.bilant.language.check.Term;
import org.bilant.language.types.Scalar;
import org.bilant.language.types.Types;
import org.jspecify.annotations.Nullable;

/** Compiles the terms of one program, choosing the unboxed form wherever there is one. Safe for many threads. */
final class Closures {
    final Environment environment;
    final boolean traced;
    final CallCode calls = new CallCode(this);
    private final NumberCode numbers = new NumberCode(this);
    private final ConditionCode conditions = new ConditionCode(this);
    private final ValueCode values = new ValueCode(this);
    private final @Nullable Routine[] routines;

    /** Compiles every definition. Traced code records the named values that it meets, for explanations. */
    Closures(Program program, boolean traced) {
        environment = program.environment();
        this.traced = traced;
        routines = new Routine[program.definitions().size()];
        for (Definition definition : program.definitions()) {
            if (!definition.isRequired()) {
                routines[definition.slot()] = new Routine(definition, this);
            }
        }
    }

    Routine routine(Definition definition) {
        return Objects.requireNonNull(routines[definition.slot()]);
    }

    /** What computes a definition on first use; null for a required input, which is set beforehand. */
    @Nullable
    Routine lazy(Definition definition) {
        return definition.isRequired() ? null : routine(definition);
    }

    Code value(Term term) {
        Code code = plain(term);
        return isTraced(term) ? Trace.recording(term, code) : code;
    }

    Calculation number(Term term) {
        Calculation direct = isTraced(term) ? null : numbers.direct(term);
        return direct != null ? direct : Calculation.boxed(term.span(), value(term));
    }

    Condition test(Term term) {
        Condition direct = isTraced(term) ? null : conditions.direct(term);
        return direct != null ? direct : Condition.boxed(value(term));
    }

    private Code plain(Term term) {
        if (term instanceof Term.Constant constant) {
            Object value = constant.value();
            return frame -> value;
        }
        Calculation number = Types.isNumeric(term.type()) ? numbers.direct(term) : null;
        if (number != null) {
            return number::run;
        }
        Condition test = term.type() == Scalar.BOOL ? conditions.direct(term) : null;
        return test != null ? test::run : values.compile(term);
    }

    private boolean isTraced(Term term) {
        return traced && Trace.isNamed(term);
    }
}
