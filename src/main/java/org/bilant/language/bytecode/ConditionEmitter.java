package org.bilant.language.bytecode;

import static org.objectweb.asm.Type.BOOLEAN_TYPE;
import static org.objectweb.asm.Type.DOUBLE_TYPE;

import java.util.List;
import java.util.Objects;
import org.bilant.host.Limit;
import org.bilant.language.bytecode.ExpressionEmitter.Branch;
import org.bilant.language.bytecode.Operand.Accuracy;
import org.bilant.language.bytecode.Operand.Form;
import org.bilant.language.check.TypedExpr;
import org.bilant.language.eval.BoxedArithmetic;
import org.bilant.language.syntax.Operator;
import org.bilant.language.types.Scalar;
import org.bilant.language.types.ValueOperations;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Writes conditions as jumps. */
final class ConditionEmitter {
    private final ExpressionEmitter emitter;

    ConditionEmitter(ExpressionEmitter emitter) {
        this.emitter = emitter;
    }

    /** A condition as a value; null for an expression that is not an operation of logic or a comparison. */
    @Nullable
    Operand operation(TypedExpr typed, Scope scope) {
        if (typed instanceof TypedExpr.Constant constant) {
            return truth((Boolean) constant.value());
        }
        return isJump(typed)
                ? emitter.choose(
                        Form.TRUTH,
                        List.of(
                                new Branch(next -> jump(typed, scope, false, next), () -> truth(true)),
                                new Branch(null, () -> truth(false))))
                : null;
    }

    /** Jumps if the condition has the value {@code when}, and otherwise goes on. */
    void jump(TypedExpr typed, Scope scope, boolean when, Label target) {
        MethodBuilder method = emitter.method;
        if (!isJump(typed)) {
            method.jump(
                    when ? Opcodes.IFNE : Opcodes.IFEQ,
                    target,
                    emitter.emit(typed, Form.TRUTH, scope).value());
            return;
        }
        emitter.compiler.countNode();
        if (typed instanceof TypedExpr.Not not) {
            jump(not.operand(), scope, !when, target);
        } else if (typed instanceof TypedExpr.Logic logic) {
            boolean decisive = logic.operator() == Operator.OR;
            Label past = new Label();
            jump(logic.left(), scope, decisive, decisive == when ? target : past);
            emitter.conditionally(() -> {
                jump(logic.right(), scope, when, target);
                return past;
            });
            method.place(past);
        } else if (typed instanceof TypedExpr.Comparison comparison) {
            comparison(comparison, scope, when, target);
        } else {
            Value found = typed instanceof TypedExpr.Has has
                    ? emitter.objects.field(has.target(), has.name(), scope)
                    : emitter.objects.unlessUnset(((TypedExpr.HasValue) typed).value(), scope);
            method.jump(when ? Opcodes.IFNONNULL : Opcodes.IFNULL, target, found.boxed());
        }
    }

    /** Jumps if comparing {@code order} with 0 has the value {@code when}. */
    void jumpOnOrder(Value order, Operator operator, boolean when, Label target) {
        int opcode = switch (operator) {
            case EQUAL -> when ? Opcodes.IFEQ : Opcodes.IFNE;
            case UNEQUAL -> when ? Opcodes.IFNE : Opcodes.IFEQ;
            case LESS -> when ? Opcodes.IFLT : Opcodes.IFGE;
            case AT_MOST -> when ? Opcodes.IFLE : Opcodes.IFGT;
            case GREATER -> when ? Opcodes.IFGT : Opcodes.IFLE;
            default -> when ? Opcodes.IFGE : Opcodes.IFLT;
        };
        emitter.method.push(order);
        emitter.method.code.visitInsn(Opcodes.DCONST_0);
        emitter.method.code.visitInsn(Opcodes.DCMPL);
        emitter.method.jump(opcode, target);
    }

    private static boolean isJump(TypedExpr typed) {
        return typed instanceof TypedExpr.Not
                || typed instanceof TypedExpr.Logic
                || typed instanceof TypedExpr.Comparison
                || typed instanceof TypedExpr.Has
                || typed instanceof TypedExpr.HasValue;
    }

    private static Operand truth(boolean value) {
        return Operand.of(Form.TRUTH, Value.of(value));
    }

    private void comparison(TypedExpr.Comparison comparison, Scope scope, boolean when, Label target) {
        Form form = Form.of(comparison.left().type());
        TypedExpr tolerance = comparison.tolerance();
        boolean quantities = form == Form.DOUBLE || form == Form.SCALED;
        if (form != Form.of(comparison.right().type())
                || (tolerance != null && !(quantities && form == Form.of(tolerance.type())))) {
            throw new Unsupported();
        }
        Operator operator = comparison.operator();
        if (quantities) {
            Operator test =
                    tolerance == null ? operator : operator == Operator.EQUAL ? Operator.AT_MOST : Operator.GREATER;
            if (form == Form.DOUBLE) {
                compareNumbers(comparison, scope, test, when, target);
            } else {
                jumpOnOrder(exactOrder(comparison, scope), test, when, target);
            }
            return;
        }
        Value a = emitter.emit(comparison.left(), form, scope).value();
        Value b = emitter.emit(comparison.right(), form, scope).value();
        boolean whenEqual = when == (operator == Operator.EQUAL);
        if (form == Form.TRUTH) {
            emitter.method.jump(whenEqual ? Opcodes.IF_ICMPEQ : Opcodes.IF_ICMPNE, target, a, b);
        } else if (operator.isEquality() && comparison.left().type() != Scalar.DURATION) {
            countComparison(comparison);
            // Objects.equals serves the whole JVM, which then cannot know that it is given texts here.
            Value equal = TableEmitter.isWord(comparison.left().type())
                    ? emitter.method.virtual(a.as(String.class), "equals", BOOLEAN_TYPE, b)
                    : emitter.method.call(Objects.class, "equals", BOOLEAN_TYPE, a, b);
            emitter.method.jump(whenEqual ? Opcodes.IFNE : Opcodes.IFEQ, target, equal);
        } else {
            countComparison(comparison);
            jumpOnOrder(emitter.method.call(ScalarCall.class, "order", DOUBLE_TYPE, a, b), operator, when, target);
        }
    }

    /** Only scalars and plain words are compared here. Comparing texts costs steps by their length. */
    private void countComparison(TypedExpr.Comparison comparison) {
        long steps = emitter.compiler.limits.get(Limit.TEXT_SIZE) / ValueOperations.CHARACTERS_PER_ENTRY;
        for (TypedExpr side : List.of(comparison.left(), comparison.right())) {
            if (!TableEmitter.isWord(side.type()) && !(side.type() instanceof Scalar)) {
                throw new Unsupported();
            }
            if (side instanceof TypedExpr.Constant constant
                    && comparison.operator().isEquality()) {
                steps = ValueOperations.weight(constant.value());
            }
        }
        emitter.compiler.countSteps(comparison.left().type() == Scalar.TEXT ? Math.min(steps, Integer.MAX_VALUE) : 0);
    }

    /**
     * Tests the sign of left - right or, with a tolerance, of their distance less that tolerance. Numbers that are clearly apart
     * leave by one of two tests, and only a near tie is looked at more closely.
     */
    private void compareNumbers(
            TypedExpr.Comparison comparison, Scope scope, Operator test, boolean when, Label target) {
        MethodBuilder method = emitter.method;
        DoubleEmitter doubles = emitter.doubles;
        Operand a = doubles.number(comparison.left(), scope);
        Operand b = doubles.number(comparison.right(), scope);
        TypedExpr tolerance = comparison.tolerance();
        if (tolerance != null) {
            requireLiteral(tolerance);
            a = doubles.abs(doubles.arithmetic(Operator.MINUS, a, b));
            b = doubles.number(tolerance, scope);
        }
        boolean given = tolerance == null && a.accuracy() == Accuracy.GIVEN && b.accuracy() == Accuracy.GIVEN;
        // Given numbers of very different sizes are far apart anyway, so b, often a constant, can set the margin.
        Value magnitude = given ? b.magnitude() : method.compute(Opcodes.DADD, a.magnitude(), b.magnitude());
        Value margin = doubles.margin(magnitude, given ? 4 : DoubleEmitter.SLACK);
        Label past = new Label();
        boolean ifGreater = test == Operator.GREATER || test == Operator.AT_LEAST || test == Operator.UNEQUAL;
        boolean ifLess = test == Operator.LESS || test == Operator.AT_MOST || test == Operator.UNEQUAL;
        doubles.jumpIfAbove(a, b, margin, true, ifGreater == when ? target : past);
        doubles.jumpIfBelow(a, b, margin, true, ifLess == when ? target : past);
        Value order = given
                ? method.call(Speculation.class, "orderOfGiven", DOUBLE_TYPE, a.value(), b.value())
                : orderAtTie(comparison, scope, method.compute(Opcodes.DSUB, a.value(), b.value()), magnitude);
        jumpOnOrder(order, test, when, target);
        method.place(past);
    }

    private Value orderAtTie(TypedExpr.Comparison comparison, Scope scope, Value order, Value magnitude) {
        MethodBuilder method = emitter.method;
        if (!emitter.compiler.settlesTies) {
            method.help("sure", Type.VOID_TYPE, order, magnitude);
            return order;
        }
        Value sure = method.call(Speculation.class, "isSure", BOOLEAN_TYPE, order, magnitude);
        return emitter.choose(
                        Form.DOUBLE,
                        List.of(
                                new Branch(next -> method.jump(Opcodes.IFEQ, next, sure), () -> Operand.given(order)),
                                new Branch(null, () -> Operand.given(exactOrder(comparison, scope)))))
                .value();
    }

    private Value exactOrder(TypedExpr.Comparison comparison, Scope scope) {
        ScaledEmitter scaled = emitter.scaled;
        boolean money = comparison.left().type() == Scalar.MONEY;
        Operand a = scaled.exact(comparison.left(), scope);
        Operand b = scaled.exact(comparison.right(), scope);
        TypedExpr tolerance = comparison.tolerance();
        if (tolerance == null) {
            return scaled.order(a, b, money);
        }
        requireLiteral(tolerance);
        return scaled.order(scaled.abs(scaled.difference(a, b, money)), scaled.exact(tolerance, scope), money);
    }

    /** The closures refuse a negative tolerance. Only of a literal is it known here that it is not. */
    private static void requireLiteral(TypedExpr tolerance) {
        if (!(tolerance instanceof TypedExpr.Constant literal) || BoxedArithmetic.isNegative(literal.value())) {
            throw new Unsupported();
        }
    }
}
