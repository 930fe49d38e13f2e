package org.bilant.language.bytecode;

import static org.objectweb.asm.Type.BOOLEAN_TYPE;
import static org.objectweb.asm.Type.DOUBLE_TYPE;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.bilant.language.bytecode.ExpressionEmitter.Branch;
import org.bilant.language.bytecode.Operand.Accuracy;
import org.bilant.language.bytecode.Operand.Form;
import org.bilant.language.check.TypedExpr;
import org.bilant.language.types.Kind;
import org.bilant.language.types.RecordType;
import org.bilant.language.types.Scalar;
import org.bilant.language.types.Type;
import org.bilant.language.types.UnionType;
import org.bilant.language.types.ValueOperations;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;

/** Writes what gives an object: fields, entries, optional values, and the calls of the engine on scalars. */
final class ObjectEmitter {
    private final ExpressionEmitter emitter;

    ObjectEmitter(ExpressionEmitter emitter) {
        this.emitter = emitter;
    }

    Operand operation(TypedExpr typed, Form form, Scope scope) {
        if (typed instanceof TypedExpr.Fallback fallback) {
            return fallback(fallback, form, scope);
        }
        Operand member = form == Form.TRUTH ? membership(typed, scope) : null;
        return member != null ? member : read(object(typed, scope), typed.type(), form);
    }

    /** Takes a value out of its object, unless it is a double already. */
    Operand read(Value object, Type type, Form form) {
        MethodBuilder method = emitter.method;
        if (object.isDouble()) {
            return form == Form.DOUBLE ? Operand.given(object) : emitter.scaled.ofGiven(Operand.given(object));
        }
        return switch (form) {
            case DOUBLE -> Operand.given(method.help("number", DOUBLE_TYPE, object));
            case SCALED -> emitter.scaled.read(object, type == Scalar.MONEY);
            case TRUTH -> Operand.of(form, method.help("truth", BOOLEAN_TYPE, object));
            case OBJECT -> {
                if (type instanceof UnionType) {
                    // It could be a number or an amount, which have two forms.
                    throw new Unsupported();
                }
                yield Operand.of(form, method.help("present", Value.OBJECT, object));
            }
        };
    }

    /** Puts a value into an object. A scaled value must be an amount. */
    Value boxed(Operand operand) {
        MethodBuilder method = emitter.method;
        return switch (operand.form()) {
            case DOUBLE, TRUTH -> method.call(Speculation.class, "boxed", Value.OBJECT, operand.value());
            case SCALED ->
                method.call(
                        ScaledSpeculation.class,
                        "money",
                        Value.OBJECT,
                        operand.parts().toArray(Value[]::new));
            case OBJECT -> operand.value();
        };
    }

    /** A field, which is null if it is not set. */
    Value field(TypedExpr target, String name, Scope scope) {
        RecordType type = target.type() instanceof Kind<?> kind
                ? kind.fieldTypes()
                : target.type() instanceof RecordType record ? record : null;
        if (type == null || type.indexOf(name) < 0) {
            throw new Unsupported();
        }
        Map<String, Value> ofHost = emitter.hostFields(target, scope);
        if (ofHost != null) {
            return ofHost.getOrDefault(name, Value.NULL.asObject());
        }
        ClassBuilder constants = emitter.compiler.target;
        return emitter.method.call(
                Speculation.class,
                "field",
                Value.OBJECT,
                emitter.emit(target, Form.OBJECT, scope).value(),
                constants.constant(type, RecordType.class),
                Value.of(type.indexOf(name)),
                constants.constant(name, String.class));
    }

    /** An optional input or a field, which is null if it is not set. */
    Value unlessUnset(TypedExpr typed, Scope scope) {
        if (typed instanceof TypedExpr.OptionalName optional && optional.name() instanceof TypedExpr.Global global) {
            return emitter.input(global.definition());
        } else if (typed instanceof TypedExpr.Field field) {
            Value value = field(field.target(), field.name(), scope);
            return field.isOptional() && !value.isDouble()
                    ? emitter.method.help(
                            "checked", Value.OBJECT, value, emitter.compiler.target.constant(field.type(), Type.class))
                    : value;
        }
        throw new Unsupported();
    }

    private Value object(TypedExpr typed, Scope scope) {
        if (typed instanceof TypedExpr.Constant constant) {
            return emitter.compiler.target.constant(constant.value(), Object.class);
        } else if (typed instanceof TypedExpr.Index index) {
            Value list = emitter.emit(index.list(), Form.OBJECT, scope).value();
            return emitter.method.help(
                    "entry", Value.OBJECT, list, given(index.position(), scope).value());
        } else if (typed instanceof TypedExpr.Arithmetic sum && typed.type() != Scalar.TEXT) {
            return call(
                    ScalarCall.of(sum.operator(), emitter.compiler.limits),
                    typed,
                    List.of(sum.left(), sum.right()),
                    scope);
        } else if (typed instanceof TypedExpr.Apply call
                && Set.of("lookup", "band").contains(Intrinsic.builtinName(call))) {
            return new TableEmitter(emitter)
                    .row(call, Intrinsic.builtinName(call).equals("band"), scope);
        } else if (typed instanceof TypedExpr.Apply call
                && !Intrinsic.builtinName(call).isEmpty()
                && !call.function().exact()) {
            return call(ScalarCall.of(call, emitter.compiler.limits), typed, call.arguments(), scope);
        }
        return unlessUnset(typed, scope);
    }

    private Value call(ScalarCall call, TypedExpr whole, List<? extends @Nullable TypedExpr> arguments, Scope scope) {
        List<Value> values = new ArrayList<>();
        for (TypedExpr argument : arguments) {
            values.add(argument == null ? Value.NULL : plain(argument, scope));
        }
        if (!(whole.type() instanceof Scalar)) {
            throw new Unsupported();
        }
        emitter.compiler.countSteps(ScalarCall.MOST_STEPS);
        Value constant = emitter.compiler.target.constant(call, ScalarCall.class);
        return emitter.method.call(ScalarCall.class, "apply", Value.OBJECT, constant, emitter.method.array(values));
    }

    /** A scalar as a built-in function gets it. */
    private Value plain(TypedExpr argument, Scope scope) {
        Form form = Form.of(argument.type());
        if (!(argument.type() instanceof Scalar) && !(argument instanceof TypedExpr.Constant)) {
            throw new Unsupported();
        }
        return boxed(form == Form.DOUBLE ? given(argument, scope) : emitter.emit(argument, form, scope));
    }

    /** A number that is the nearest double of its exact value. A computed one has to go through its fraction. */
    Operand given(TypedExpr typed, Scope scope) {
        Operand number = emitter.doubles.number(typed, scope);
        return number.accuracy() == Accuracy.GIVEN
                ? number
                : Operand.given(emitter.scaled.nearest(emitter.scaled.exact(typed, scope)));
    }

    private Operand fallback(TypedExpr.Fallback fallback, Form form, Scope scope) {
        List<TypedExpr> alternatives = fallback.alternatives();
        List<Branch> branches = new ArrayList<>();
        for (TypedExpr alternative : alternatives.subList(0, alternatives.size() - 1)) {
            if (Form.of(alternative.type()) != Form.of(fallback.type())) {
                throw new Unsupported();
            }
            MethodBuilder.Variable found = emitter.method.variable(Value.OBJECT);
            branches.add(new Branch(
                    next -> {
                        emitter.method.set(
                                found, unlessUnset(alternative, scope).boxed());
                        emitter.method.jump(Opcodes.IFNULL, next, found.value());
                    },
                    () -> read(found.value(), alternative.type(), form)));
        }
        branches.add(new Branch(
                null, () -> emitter.convert(alternatives.get(alternatives.size() - 1), fallback, form, scope)));
        return emitter.choose(form, branches);
    }

    /** {@code contains(["AAA", "AA"], rating)} as a look-up in a set; null for any other expression. */
    private @Nullable Operand membership(TypedExpr typed, Scope scope) {
        if (!Intrinsic.builtinName(typed).equals("contains")
                || !(typed instanceof TypedExpr.Apply call && call.arguments().get(0) instanceof TypedExpr.ListOf list)
                || !list.entries().stream()
                        .allMatch(
                                entry -> entry instanceof TypedExpr.Constant word && word.value() instanceof String)) {
            return null;
        }
        TypedExpr sought = call.arguments().get(1);
        if (sought == null || Form.of(sought.type()) != Form.OBJECT) {
            return null;
        }
        List<Object> words = list.entries().stream()
                .map(entry -> ((TypedExpr.Constant) entry).value())
                .toList();
        words.forEach(word -> emitter.compiler.countNode());
        emitter.compiler.countSteps(2 * ValueOperations.weight(words));
        Value set = emitter.compiler.target.constant(Set.copyOf(words), Set.class);
        Value value = emitter.emit(sought, Form.OBJECT, scope).value();
        return Operand.of(Form.TRUTH, emitter.method.call(ScalarCall.class, "isIn", BOOLEAN_TYPE, set, value));
    }
}
