package org.bilant.language.bytecode;

import static java.util.Objects.requireNonNull;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodType;
import java.util.ArrayList;
import java.util.List;
import org.bilant.language.eval.BackEnd;
import org.bilant.language.eval.ScalarInput;
import org.bilant.language.types.RecordType;
import org.bilant.language.types.RecordValue;
import org.bilant.language.types.Scalar;
import org.bilant.language.types.TypeRelations;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Writes code that reads a host's objects. It calls their accessors through constant method handles, which the JVM inlines,
 * so the generated class needs no access to the host's.
 *
 * @param refused where the code gives up. The full conversion then reads the object again, and says what is wrong with it.
 * @param unchecked the doubles that have been read, until {@link #requireFinite}
 */
record HostAccess(
        BytecodeBackEnd.Getters getters,
        ClassBuilder target,
        MethodBuilder method,
        Label refused,
        List<Value> unchecked) {
    HostAccess(BytecodeBackEnd.Getters getters, ClassBuilder target, MethodBuilder method) {
        this(getters, target, method, new Label(), new ArrayList<>());
    }

    /** Ends the reading. One test serves all the doubles, since their sum is finite only if each is. */
    void requireFinite() {
        unchecked.stream()
                .reduce((a, b) -> method.compute(Opcodes.DADD, a, b))
                .ifPresent(sum -> method.jump(
                        Opcodes.IFEQ, refused, method.call(Double.class, "isFinite", Type.BOOLEAN_TYPE, sum)));
    }

    /** Objects of a subclass may have further properties. */
    void requireClass(Value object, Class<?> wanted) {
        method.jump(Opcodes.IFNULL, refused, object);
        Value actual = method.virtual(object, "getClass", Type.getType(Class.class));
        method.jump(Opcodes.IF_ACMPNE, refused, actual, target.constant(wanted, Class.class));
    }

    /** The value of a source in an object of that class. A primitive number comes as a double, and all else as an object. */
    Value read(BackEnd.Source source, Value object, Class<?> host) {
        if (source instanceof BackEnd.Property property) {
            return scalar(property, object, requireNonNull(getters.find(host, property.name())));
        }
        return source instanceof BackEnd.Fields record
                ? record(record, owner(record, object, host))
                : Value.NULL.asObject();
    }

    /** The object that has the fields of a record. */
    Value owner(BackEnd.Fields record, Value object, Class<?> host) {
        String name = record.name();
        return name == null ? object : get(requireNonNull(getters.find(host, name)), object, Object.class);
    }

    Value record(BackEnd.Fields record, Value owner) {
        requireClass(owner, record.host());
        return adopted(record.type(), array(record.fields(), owner, record.host()));
    }

    Value adopted(RecordType type, Value cells) {
        return method.virtual(target.constant(type, RecordType.class), "adopt", Type.getType(RecordValue.class), cells)
                .asObject();
    }

    Value array(List<BackEnd.Source> sources, Value object, Class<?> host) {
        return method.array(sources.stream()
                .map(source -> read(source, object, host).boxed())
                .toList());
    }

    /** The value that an object stands for, or null if it may be left unset and is. */
    Value converted(BackEnd.Property property, Value raw) {
        MethodBuilder.Variable value = method.variable(Value.OBJECT);
        Label done = new Label();
        if (TypeRelations.isNumeric(property.input().type())) {
            method.set(value, raw);
            method.jump(Opcodes.IFNE, done, method.call(ScalarInput.class, "isFiniteDouble", Type.BOOLEAN_TYPE, raw));
        }
        method.set(
                value, method.virtual(target.constant(property.input(), ScalarInput.class), "read", Value.OBJECT, raw));
        if (property.required()) {
            method.jump(Opcodes.IFNULL, refused, value.value());
        } else {
            method.jump(Opcodes.IFNONNULL, done, value.value());
            method.jump(Opcodes.IFEQ, refused, method.call(ScalarInput.class, "isUnset", Type.BOOLEAN_TYPE, raw));
        }
        method.place(done);
        return value.value();
    }

    private Value scalar(BackEnd.Property property, Value object, MethodHandle getter) {
        Class<?> given = getter.type().returnType();
        if (TypeRelations.isNumeric(property.input().type())
                && (given == double.class || given == int.class || given == long.class)) {
            Value number = get(getter, object, double.class);
            if (given == double.class) {
                unchecked.add(number);
            }
            return number;
        }
        Value raw = get(getter, object, Object.class);
        return property.input().type() == Scalar.BOOL && given == boolean.class ? raw : converted(property, raw);
    }

    private Value get(MethodHandle getter, Value object, Class<?> result) {
        Value handle = target.constant(getter.asType(MethodType.methodType(result, Object.class)), MethodHandle.class);
        return method.virtual(handle, "invokeExact", Type.getType(result), object);
    }
}
