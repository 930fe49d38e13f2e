package org.bilant.language.eval;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import org.bilant.language.check.Definition;
import org.bilant.language.check.Term;
import org.bilant.language.eval.Assembler.Ends;
import org.bilant.language.eval.Assembler.Operand;
import org.bilant.language.eval.Instruction.Operation;
import org.bilant.language.syntax.Operator;
import org.bilant.language.types.Types;
import org.jspecify.annotations.Nullable;

/** Compiles one term to a {@link Calculation}. What has no instruction of its own runs as boxed code within it. */
final class NumberCode {
    private static final int LONGEST_FOLD = 8;

    private final Closures closures;
    private final Assembler code;
    private final ConditionCode conditions;

    NumberCode(Closures closures, Assembler code) {
        this.closures = closures;
        this.code = code;
        conditions = new ConditionCode(closures, code, this);
    }

    /** Any number, rate or truth value. */
    Calculation compile(Term term) {
        return finish(Types.isNumeric(term.type()) ? number(term, 0) : truth(conditions.test(term, 0), term), term);
    }

    /** The same, untraced; null if this sort of term has no instruction of its own. */
    @Nullable
    Calculation compileDirect(Term term) {
        if (Types.isNumeric(term.type())) {
            Operand result = direct(term, 0);
            return result == null ? null : finish(result, term);
        }
        ConditionCode.Exits exits = conditions.direct(term, 0);
        return exits == null ? null : finish(truth(exits, term), term);
    }

    Operand number(Term term, int depth) {
        Operand direct = closures.isTraced(term) ? null : direct(term, depth);
        if (direct != null) {
            return direct;
        }
        Instruction step = code.emit(Operation.UNBOX, term.span());
        step.code = closures.value(term);
        return code.result(step, depth);
    }

    private Calculation finish(Operand result, Term term) {
        code.move(result, 0, term.span());
        return code.finish();
    }

    private Operand truth(ConditionCode.Exits exits, Term term) {
        code.goOnFrom(exits.whenTrue());
        code.move(code.constant(1), 0, term.span());
        code.goOnFrom(exits.whenFalse());
        return code.move(code.constant(0), 0, term.span());
    }

    private @Nullable Operand direct(Term term, int depth) {
        if (term instanceof Term.Constant constant) {
            return code.constant((Double) constant.value());
        } else if (term instanceof Term.Local local) {
            return new Operand(local.slot(), 0);
        } else if (term instanceof Term.Global global) {
            return code.read(global.definition(), term.span());
        } else if (term instanceof Term.Arithmetic sum
                && Types.isNumeric(sum.left().type())
                && Types.isNumeric(sum.right().type())) {
            Operand left = number(sum.left(), depth);
            Operand right = number(sum.right(), code.above(left, depth));
            return code.result(code.emit(operation(sum.operator()), term.span(), left, right), depth);
        } else if (term instanceof Term.If choice) {
            return choice(choice, depth);
        } else if (term instanceof Term.Invoke call) {
            return call(call, depth);
        }
        return term instanceof Term.Apply call && call.arguments().size() == 1 ? builtin(call, depth) : null;
    }

    private static Operation operation(Operator operator) {
        return switch (operator) {
            case PLUS -> Operation.PLUS;
            case MINUS -> Operation.MINUS;
            case TIMES -> Operation.TIMES;
            case DIVIDE -> Operation.DIVIDE;
            default -> Operation.POWER;
        };
    }

    private Operand choice(Term.If choice, int depth) {
        ConditionCode.Exits exits = conditions.test(choice.condition(), depth);
        branch(exits.whenTrue(), choice.whenTrue(), depth);
        Ends afterFirst = code.ends();
        Operand result = branch(exits.whenFalse(), choice.whenFalse(), depth);
        code.goOnFrom(code.ends().and(afterFirst));
        return result;
    }

    private Operand branch(Ends from, Term term, int depth) {
        return code.branch(from, () -> code.move(number(term, depth), depth, term.span()));
    }

    /** No argument is stored before all are known, since a later one may call the same function. */
    private @Nullable Operand call(Term.Invoke call, int depth) {
        List<Definition.Parameter> parameters = call.function().parameters();
        if (!parameters.stream()
                .allMatch(each -> Types.isNumeric(each.variable().type()))) {
            return null;
        }
        List<Operand> arguments = new ArrayList<>();
        int free = depth;
        for (Term argument : call.arguments()) {
            Operand value = number(argument, free);
            arguments.add(value);
            free = code.above(value, free);
        }
        for (int i = 0; i < arguments.size(); i++) {
            code.emit(Operation.COPY, call.span(), arguments.get(i)).target =
                    parameters.get(i).variable().slot();
        }
        Instruction step = code.emit(Operation.CALL, call.span());
        step.routine = closures.routine(call.function());
        return code.result(step, depth);
    }

    private @Nullable Operand builtin(Term.Apply call, int depth) {
        Term argument = call.arguments().get(0);
        DoubleUnaryOperator unary = call.function().unary();
        DoubleBinaryOperator fold = call.function().fold();
        if (unary != null && argument != null && Types.isNumeric(argument.type())) {
            Operand operand = number(argument, depth);
            if (unary.equals(DoubleUnaryOperator.identity())) {
                return operand;
            }
            Instruction step = code.emit(Operation.UNARY, call.span(), operand);
            step.unary = unary;
            return code.result(step, depth);
        }
        if (fold == null
                || !(argument instanceof Term.ListOf list)
                || list.entries().isEmpty()
                || list.entries().size() > LONGEST_FOLD) {
            return null;
        }
        List<Term> entries = list.entries();
        Operand result = number(entries.get(0), depth);
        for (Term entry : entries.subList(1, entries.size())) {
            Instruction step =
                    code.emit(Operation.BINARY, call.span(), result, number(entry, code.above(result, depth)));
            step.binary = fold;
            result = code.result(step, depth);
        }
        return result;
    }
}
