package org.bilant.language.bytecode;

import static org.objectweb.asm.Type.DOUBLE_TYPE;
import static org.objectweb.asm.Type.VOID_TYPE;

import java.math.RoundingMode;
import java.util.List;
import org.bilant.figures.ErrorBounds;
import org.bilant.figures.WrittenNumbers;
import org.bilant.language.bytecode.ExpressionEmitter.Branch;
import org.bilant.language.bytecode.Operand.Accuracy;
import org.bilant.language.bytecode.Operand.Form;
import org.bilant.language.check.TypedExpr;
import org.bilant.language.syntax.Operator;
import org.bilant.language.types.Scalar;
import org.bilant.language.types.TypeRelations;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Writes arithmetic on doubles. It gives the estimates of {@link org.bilant.figures.LazyNumber}, and magnitudes that are no
 * smaller. An overflow is looked for only where it could vanish, since {@code + - *} pass it on.
 */
final class DoubleEmitter {
    /** Widens a margin by more than the rounding of its sum with a number can take away. */
    static final double SLACK = 1 + 0x1p-10;

    private final ExpressionEmitter emitter;

    DoubleEmitter(ExpressionEmitter emitter) {
        this.emitter = emitter;
    }

    /** Null for an expression that is not an operation on numbers. */
    @Nullable
    Operand operation(TypedExpr typed, Scope scope) {
        if (typed instanceof TypedExpr.Constant constant) {
            return Operand.constant((Double) constant.value());
        } else if (typed instanceof TypedExpr.Arithmetic sum) {
            if (sum.left().type() == Scalar.MONEY && sum.right().type() == Scalar.MONEY) {
                return nearest(typed, scope);
            }
            return TypeRelations.isNumeric(sum.left().type())
                            && TypeRelations.isNumeric(sum.right().type())
                    ? arithmetic(sum.operator(), number(sum.left(), scope), number(sum.right(), scope))
                    : null;
        }
        Intrinsic call = Intrinsic.of(typed);
        return call == null ? null : call(call, scope);
    }

    Operand number(TypedExpr typed, Scope scope) {
        return emitter.emit(typed, Form.DOUBLE, scope);
    }

    void requireFinite(Operand number) {
        if (number.accuracy() != Accuracy.GIVEN) {
            emitter.method.help("finite", VOID_TYPE, number.magnitude());
        }
    }

    void requireAccurate(Operand number) {
        if (number.accuracy() == Accuracy.BOUNDED) {
            emitter.method.help("accurate", VOID_TYPE, number.value(), number.magnitude());
        } else {
            requireFinite(number);
        }
    }

    /** So many times the share of a magnitude that is in doubt. */
    Value margin(Value magnitude, double times) {
        return emitter.method.compute(Opcodes.DMUL, magnitude, Value.of(ErrorBounds.MARGIN * times));
    }

    /** Jumps if "a is above b by more than the margin" has the value {@code when}. It is false unless all are finite. */
    void jumpIfAbove(Operand a, Operand b, Value margin, boolean when, Label target) {
        jumpIfGreater(a.value(), emitter.method.compute(Opcodes.DADD, b.value(), margin), when, target);
    }

    /** The same for "a is below b by more than the margin". */
    void jumpIfBelow(Operand a, Operand b, Value margin, boolean when, Label target) {
        jumpIfGreater(emitter.method.compute(Opcodes.DSUB, b.value(), margin), a.value(), when, target);
    }

    private void jumpIfGreater(Value a, Value b, boolean when, Label target) {
        emitter.method.push(a, b);
        emitter.method.code.visitInsn(Opcodes.DCMPL);
        emitter.method.jump(when ? Opcodes.IFGT : Opcodes.IFLE, target);
    }

    Operand arithmetic(Operator operator, Operand a, Operand b) {
        MethodBuilder method = emitter.method;
        if (operator == Operator.DIVIDE) {
            return quotient(a, b);
        } else if (operator == Operator.TIMES) {
            return product(a, b);
        } else if (operator != Operator.PLUS && operator != Operator.MINUS) {
            requireAccurate(a);
            requireAccurate(b);
            return Operand.relative(method.call(Math.class, "pow", DOUBLE_TYPE, a.value(), b.value()));
        }
        Value sum = method.compute(operator == Operator.PLUS ? Opcodes.DADD : Opcodes.DSUB, a.value(), b.value());
        double bound = a.wholeBound() + b.wholeBound();
        return bound < WrittenNumbers.LARGEST_WHOLE
                ? Operand.whole(sum, bound)
                : Operand.of(Form.DOUBLE, sum, method.compute(Opcodes.DADD, a.magnitude(), b.magnitude()));
    }

    Operand abs(Operand number) {
        Value size = emitter.method.copy(number.value().abs());
        return number.movedTo(List.of(size, number.magnitude()));
    }

    private Operand product(Operand a, Operand b) {
        MethodBuilder method = emitter.method;
        Value product = method.compute(Opcodes.DMUL, a.value(), b.value());
        double bound = a.wholeBound() * b.wholeBound();
        if (bound < WrittenNumbers.LARGEST_WHOLE) {
            return Operand.whole(product, bound);
        } else if (a.accuracy() != Accuracy.BOUNDED && b.accuracy() != Accuracy.BOUNDED) {
            return Operand.relative(product);
        }
        Value magnitude = a.accuracy() == Accuracy.BOUNDED && b.accuracy() == Accuracy.BOUNDED
                ? method.call(
                        ErrorBounds.class, "ofProduct", DOUBLE_TYPE, a.value(), a.magnitude(), b.value(), b.magnitude())
                : method.compute(Opcodes.DMUL, a.magnitude(), b.magnitude());
        return Operand.of(Form.DOUBLE, product, magnitude);
    }

    private Operand quotient(Operand a, Operand b) {
        MethodBuilder method = emitter.method;
        requireAccurate(b);
        Value quotient = method.compute(Opcodes.DDIV, a.value(), b.value());
        if (a.accuracy() != Accuracy.BOUNDED && b.accuracy() != Accuracy.BOUNDED) {
            return Operand.relative(quotient);
        }
        Value spread = b.accuracy() == Accuracy.BOUNDED
                ? method.call(
                        ErrorBounds.class, "ofDividend", DOUBLE_TYPE, quotient, a.magnitude(), b.value(), b.magnitude())
                : a.magnitude();
        return Operand.of(
                Form.DOUBLE,
                quotient,
                method.compute(Opcodes.DMUL, spread, method.help("inverse", DOUBLE_TYPE, b.value())));
    }

    private Operand call(Intrinsic call, Scope scope) {
        return switch (call.name()) {
            case "number", "as_rate" -> number(call.argument(), scope);
            case "abs" -> abs(number(call.argument(), scope));
            case "sqrt", "exp" -> approximate(call.name(), call, scope);
            case "ln" -> approximate("log", call, scope);
            case "sum", "min", "max" -> fold(call, scope);
            case "amount", "mod" -> nearest(call.typed(), scope);
            default -> rounded(call, scope);
        };
    }

    private Operand approximate(String ofMath, Intrinsic call, Scope scope) {
        Operand argument = number(call.argument(), scope);
        requireAccurate(argument);
        return Operand.relative(emitter.method.call(Math.class, ofMath, DOUBLE_TYPE, argument.value()));
    }

    private Operand fold(Intrinsic call, Scope scope) {
        Operand result = number(call.argument(), scope);
        for (TypedExpr entry : call.arguments().subList(1, call.arguments().size())) {
            Operand next = number(entry, scope);
            result = call.name().equals("sum")
                    ? arithmetic(Operator.PLUS, result, next)
                    : extreme(call.name().equals("min") ? "min" : "max", result, next);
        }
        return result;
    }

    /** Of two numbers that are clearly apart, only the chosen one's magnitude counts, which is much quicker to work out. */
    private Operand extreme(String ofMath, Operand a, Operand b) {
        MethodBuilder method = emitter.method;
        Operand either = a.or(b);
        if (either.accuracy() != Accuracy.BOUNDED) {
            requireFinite(a);
            requireFinite(b);
            return either.movedTo(List.of(method.call(Math.class, ofMath, DOUBLE_TYPE, a.value(), b.value())));
        }
        Value margin = margin(method.compute(Opcodes.DADD, a.magnitude(), b.magnitude()), SLACK);
        boolean greater = ofMath.equals("max");
        return emitter.choose(
                Form.DOUBLE,
                List.of(
                        new Branch(next -> jumpIfAbove(a, b, margin, false, next), () -> greater ? a : b),
                        new Branch(next -> jumpIfBelow(a, b, margin, false, next), () -> greater ? b : a),
                        new Branch(null, () -> extremeAtTie(ofMath, a, b))));
    }

    private Operand extremeAtTie(String ofMath, Operand a, Operand b) {
        MethodBuilder method = emitter.method;
        Value chosen = method.call(Math.class, ofMath, DOUBLE_TYPE, a.value(), b.value());
        return Operand.of(
                Form.DOUBLE,
                chosen,
                method.call(
                        Speculation.class,
                        "ofExtreme",
                        DOUBLE_TYPE,
                        chosen,
                        a.value(),
                        a.magnitude(),
                        b.value(),
                        b.magnitude()));
    }

    /** The nearest double of what the closures compute as a fraction from the start. */
    private Operand nearest(TypedExpr typed, Scope scope) {
        return Operand.relative(emitter.scaled.nearest(emitter.emit(typed, Form.SCALED, scope)));
    }

    private Operand rounded(Intrinsic call, Scope scope) {
        MethodBuilder method = emitter.method;
        int decimals = call.decimals().orElse(0);
        if (decimals < 0 || decimals > WrittenNumbers.MOST_DECIMALS) {
            return exactlyRounded(call, scope);
        }
        Operand number = number(call.argument(), scope);
        Value unit = Value.of(WrittenNumbers.powerOfTen(decimals));
        Value mode = emitter.compiler.target.constant(call.mode(), RoundingMode.class);
        if (number.accuracy() == Accuracy.GIVEN) {
            return Operand.given(method.call(
                    Speculation.class, "roundedGiven", DOUBLE_TYPE, number.value(), unit, Value.of(decimals), mode));
        }
        Value rounded =
                method.call(Speculation.class, "rounded", DOUBLE_TYPE, number.value(), number.magnitude(), unit, mode);
        if (!emitter.compiler.settlesTies) {
            method.help("finite", VOID_TYPE, rounded);
            return Operand.given(rounded);
        }
        Value atBoundary = method.call(Double.class, "isNaN", Type.BOOLEAN_TYPE, rounded);
        return emitter.choose(
                Form.DOUBLE,
                List.of(
                        new Branch(next -> method.jump(Opcodes.IFNE, next, atBoundary), () -> Operand.given(rounded)),
                        new Branch(null, () -> exactlyRounded(call, scope))));
    }

    private Operand exactlyRounded(Intrinsic call, Scope scope) {
        Operand exact = emitter.emit(call.argument(), Form.SCALED, scope);
        return Operand.given(emitter.scaled.nearest(emitter.scaled.rounded(exact, call)));
    }
}
