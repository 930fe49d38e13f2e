package org.bilant.language.bytecode;

import static org.objectweb.asm.Type.DOUBLE_TYPE;
import static org.objectweb.asm.Type.INT_TYPE;
import static org.objectweb.asm.Type.LONG_TYPE;
import static org.objectweb.asm.Type.VOID_TYPE;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.OptionalInt;
import org.bilant.figures.WrittenNumbers;
import org.bilant.language.bytecode.ExpressionEmitter.Branch;
import org.bilant.language.bytecode.Operand.Form;
import org.bilant.language.check.TypedExpr;
import org.bilant.language.syntax.Operator;
import org.bilant.language.types.Scalar;
import org.bilant.money.Money;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Writes exact arithmetic on scaled longs: on amounts, on the numbers that multiply them, and on numbers at a tie. */
final class ScaledEmitter {
    private static final int DIGITS_OF_A_LONG = 18;

    private final ExpressionEmitter emitter;

    ScaledEmitter(ExpressionEmitter emitter) {
        this.emitter = emitter;
    }

    /** Null for an expression that is not an operation on numbers or amounts. */
    @Nullable
    Operand operation(TypedExpr typed, Scope scope) {
        if (typed instanceof TypedExpr.Constant constant) {
            return constant.value() instanceof Money money ? constant(money) : constant((Double) constant.value());
        } else if (typed instanceof TypedExpr.Arithmetic sum) {
            return Intrinsic.isQuantity(sum.left()) && Intrinsic.isQuantity(sum.right())
                    ? arithmetic(sum, scope)
                    : null;
        }
        Intrinsic call = Intrinsic.of(typed);
        return call == null ? null : call(call, scope);
    }

    Operand exact(TypedExpr typed, Scope scope) {
        return emitter.emit(typed, Form.SCALED, scope);
    }

    /** A double that was given and not computed. */
    Operand ofGiven(Operand number) {
        emitter.method.help("readNumber", VOID_TYPE, number.value());
        return result(Value.NULL);
    }

    Operand read(Value object, boolean money) {
        if (!money) {
            return result(emitter.method.help("readNumber", VOID_TYPE, object));
        }
        Operand amount = result(emitter.method.help("readAmount", Value.STRING, object));
        return Operand.of(Form.SCALED, amount.value(), usually(amount.scale(), 2, 0), Value.of(1L), amount.currency());
    }

    Value nearest(Operand exact) {
        return emitter.method.help("nearest", DOUBLE_TYPE, exact.value(), exact.scale(), exact.denominator());
    }

    /** A double with the sign of a - b. */
    Value order(Operand a, Operand b, boolean money) {
        commonCurrency(a, b, money);
        return binary("order", DOUBLE_TYPE, a, b);
    }

    Operand difference(Operand a, Operand b, boolean money) {
        return additive("minus", a, b, money);
    }

    Operand abs(Operand exact) {
        Value size = emitter.method.call(Math.class, "abs", LONG_TYPE, exact.value());
        return Operand.of(Form.SCALED, size, exact.scale(), exact.denominator(), exact.currency());
    }

    Operand rounded(Operand exact, Intrinsic call) {
        MethodBuilder method = emitter.method;
        OptionalInt asked = call.decimals();
        Value decimals = asked.isEmpty() && call.typed().type() == Scalar.MONEY
                ? usually(method.call(ScaledSpeculation.class, "decimalsOf", INT_TYPE, exact.currency()), 2)
                : Value.of(asked.orElse(0));
        Value mode = emitter.compiler.target.constant(call.mode(), RoundingMode.class);
        method.help("round", VOID_TYPE, exact.value(), exact.scale(), exact.denominator(), decimals, mode);
        return result(exact.currency());
    }

    /**
     * The same int, after tests for its likely values. If it has only ever had one of them at this place, the JVM takes it for
     * a constant, and works out every shift that follows beforehand.
     */
    private Value usually(Value number, int... likely) {
        MethodBuilder method = emitter.method;
        MethodBuilder.Variable same = method.variable(INT_TYPE);
        Label done = new Label();
        for (int value : likely) {
            method.set(same, Value.of(value));
            method.jump(Opcodes.IF_ICMPEQ, done, number, Value.of(value));
        }
        method.set(same, number);
        method.place(done);
        return same.value();
    }

    private Operand constant(Money money) {
        BigDecimal amount = money.amount();
        Value currency = emitter.compiler.target.constant(money.currency().intern(), String.class);
        return amount.precision() > DIGITS_OF_A_LONG || Math.abs(amount.scale()) > DIGITS_OF_A_LONG
                ? unknown(currency)
                : decimal(amount.unscaledValue().longValue(), amount.scale(), currency);
    }

    private Operand constant(double number) {
        int decimals = WrittenNumbers.decimals(number);
        return decimals < 0
                ? unknown(Value.NULL)
                : decimal(WrittenNumbers.digits(number, decimals), decimals, Value.NULL);
    }

    private static Operand decimal(long digits, int scale, Value currency) {
        return Operand.of(Form.SCALED, Value.of(digits), Value.of(scale), Value.of(1L), currency);
    }

    /** A value that longs do not hold, such as a root. If this path is taken, the closures answer. */
    private Operand unknown(Value currency) {
        emitter.method.help("giveUp", VOID_TYPE);
        return decimal(1, 0, currency);
    }

    private Operand arithmetic(TypedExpr.Arithmetic sum, Scope scope) {
        Operator operator = sum.operator();
        if (operator != Operator.PLUS
                && operator != Operator.MINUS
                && operator != Operator.TIMES
                && operator != Operator.DIVIDE) {
            return unknown(Value.NULL);
        }
        boolean leftMoney = sum.left().type() == Scalar.MONEY;
        boolean rightMoney = sum.right().type() == Scalar.MONEY;
        Operand a = exact(sum.left(), scope);
        Operand b = exact(sum.right(), scope);
        if (operator == Operator.PLUS || operator == Operator.MINUS) {
            return additive(operator == Operator.PLUS ? "plus" : "minus", a, b, leftMoney);
        }
        String helper = operator == Operator.TIMES ? "times" : "dividedBy";
        if (leftMoney == rightMoney) {
            commonCurrency(a, b, leftMoney);
            binary(helper, VOID_TYPE, a, b);
            return result(Value.NULL);
        }
        Operand amount = leftMoney ? a : b;
        TypedExpr factor = leftMoney ? sum.right() : sum.left();
        Operand number = leftMoney ? b : a;
        binary(helper, VOID_TYPE, amount, factor instanceof TypedExpr.Constant ? number : trimmed(number));
        emitter.method.help("settleZero", VOID_TYPE);
        return result(amount.currency());
    }

    private Operand additive(String helper, Operand a, Operand b, boolean money) {
        Value currency = commonCurrency(a, b, money);
        binary(helper, VOID_TYPE, a, b);
        if (money) {
            emitter.method.help("settleZero", VOID_TYPE);
        }
        return result(currency);
    }

    private Operand call(Intrinsic call, Scope scope) {
        boolean money = call.typed().type() == Scalar.MONEY;
        if (call.isRounding()) {
            // A rounded number is a double again, and stands for the shortest decimal.
            return money
                    ? rounded(exact(call.argument(), scope), call)
                    : ofGiven(emitter.doubles.number(call.typed(), scope));
        }
        return switch (call.name()) {
            case "number", "as_rate", "amount" -> exact(call.argument(), scope);
            case "abs" -> abs(exact(call.argument(), scope));
            case "sum", "min", "max" -> fold(call, money, scope);
            case "mod" -> {
                binary(
                        "modulo",
                        VOID_TYPE,
                        exact(call.argument(), scope),
                        exact(call.arguments().get(1), scope));
                yield result(Value.NULL);
            }
            default -> unknown(Value.NULL);
        };
    }

    private Operand fold(Intrinsic call, boolean money, Scope scope) {
        Operand result = exact(call.argument(), scope);
        for (TypedExpr entry : call.arguments().subList(1, call.arguments().size())) {
            Operand next = exact(entry, scope);
            result = call.name().equals("sum")
                    ? additive("plus", result, next, money)
                    : extreme(call.name().equals("min") ? Operator.AT_MOST : Operator.AT_LEAST, result, next, money);
        }
        return result;
    }

    private Operand extreme(Operator keepsFirst, Operand a, Operand b, boolean money) {
        Value order = order(a, b, money);
        return emitter.choose(
                Form.SCALED,
                List.of(
                        new Branch(next -> emitter.conditions.jumpOnOrder(order, keepsFirst, false, next), () -> a),
                        new Branch(null, () -> b)));
    }

    private Operand trimmed(Operand number) {
        emitter.method.help("trim", VOID_TYPE, number.value(), number.scale(), number.denominator());
        return result(Value.NULL);
    }

    private Value commonCurrency(Operand a, Operand b, boolean money) {
        return money
                ? emitter.method.help("common", Value.STRING, a.currency(), a.value(), b.currency(), b.value())
                : Value.NULL;
    }

    private Value binary(String helper, Type result, Operand a, Operand b) {
        return emitter.method.help(
                helper, result, a.value(), a.scale(), a.denominator(), b.value(), b.scale(), b.denominator());
    }

    /** What the last helper has left in the fields. */
    private Operand result(Value currency) {
        return Operand.of(
                Form.SCALED,
                field("digits", LONG_TYPE),
                field("scale", INT_TYPE),
                field("denominator", LONG_TYPE),
                currency);
    }

    private Value field(String name, Type type) {
        return emitter.method.copy(Value.field(ClassBuilder.NAME, name, type));
    }
}
