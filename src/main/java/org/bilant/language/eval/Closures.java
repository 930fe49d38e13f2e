package org.bilant.language.eval;

import java.util.List;
import java.util.Objects;
import org.bilant.language.check.Definition;
import org.bilant.language.check.Environment;
import org.bilant.language.check.Program;
import org.bilant.language.check.Term;
import org.bilant.language.syntax.Span;
import org.jspecify.annotations.Nullable;

/**
 * Compiles the terms of one program, choosing the unboxed form wherever there is one. Compiling takes slots for partial
 * results, so once the definitions are compiled, each further piece of code is compiled by a {@link #fork}.
 */
final class Closures {
    final Environment environment;
    final CallCode calls = new CallCode(this);

    /** The slot that always holds 0. */
    final int zero;

    private final boolean traced;
    private final ValueCode values = new ValueCode(this);
    private final @Nullable Routine[] routines;
    private int slots;

    /** Compiles every definition. Traced code records the named values that it meets, for explanations. */
    Closures(Program program, boolean traced) {
        environment = program.environment();
        this.traced = traced;
        zero = program.slots();
        slots = zero + 1;
        routines = new Routine[program.definitions().size()];
        for (Definition definition : program.definitions()) {
            if (!definition.isRequired()) {
                routines[definition.slot()] = new Routine(definition, this);
            }
        }
    }

    private Closures(Closures origin, int slots) {
        environment = origin.environment;
        traced = origin.traced;
        zero = origin.zero;
        routines = origin.routines;
        this.slots = slots;
    }

    /** A compiler that takes its slots from {@code firstFree} on. Forks share slots: no two run a calculation at once. */
    Closures fork(int firstFree) {
        return new Closures(this, firstFree);
    }

    /** How many slots a frame needs for what is compiled so far. */
    int slots() {
        return slots;
    }

    int takeSlot() {
        return slots++;
    }

    Routine routine(Definition definition) {
        return Objects.requireNonNull(routines[definition.slot()]);
    }

    /** What computes a definition on first use; null for a required input, which is set beforehand. */
    @Nullable
    Routine lazy(Definition definition) {
        return routines[definition.slot()];
    }

    Name name(Definition definition) {
        return new Name(definition.slot(), definition.type(), lazy(definition));
    }

    Binding binding(Definition function, List<Term> arguments, Span call) {
        return new Binding(function, arguments.stream().map(this::value).toArray(Code[]::new), call);
    }

    Code value(Term term) {
        Code code = plain(term);
        return isTraced(term) ? Trace.recording(term, code) : code;
    }

    /** A number, a rate or a truth value, unboxed. */
    Calculation calculation(Term term) {
        return new NumberCode(this, new Assembler(this)).compile(term);
    }

    boolean isTraced(Term term) {
        return traced && Trace.isNamed(term);
    }

    private Code plain(Term term) {
        if (term instanceof Term.Constant constant) {
            Object value = constant.value();
            return frame -> value;
        } else if (term instanceof Term.Local local) {
            return new Name(local.slot(), local.type(), null);
        } else if (term instanceof Term.Global global) {
            return name(global.definition());
        }
        Calculation direct =
                Frame.isUnboxed(term.type()) ? new NumberCode(this, new Assembler(this)).compileDirect(term) : null;
        return direct != null ? direct.boxed(term.type()) : values.compile(term);
    }
}
