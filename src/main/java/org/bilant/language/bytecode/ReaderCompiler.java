package org.bilant.language.bytecode;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.bilant.language.eval.BackEnd;
import org.bilant.language.eval.ScalarInput;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Compiles one {@link BackEnd.Reader}. */
final class ReaderCompiler {
    private static final Value HOST = Value.local(Value.OBJECT, 1);
    private static final String MAP = Type.getInternalName(Map.class);

    private final ClassBuilder target = new ClassBuilder(Object.class, BackEnd.Reader.class);
    private final MethodBuilder method = target.implement("read", "(Ljava/lang/Object;)Ljava/lang/Object;");
    private final Label failed = new Label();
    private final HostAccess access;

    ReaderCompiler(BytecodeBackEnd.Getters getters) {
        access = new HostAccess(getters, target, method);
        Label start = new Label();
        method.code.visitTryCatchBlock(start, failed, failed, Type.getInternalName(Exception.class));
        method.place(start);
    }

    BackEnd.Reader record(BackEnd.Fields record) {
        return end(access.record(record, HOST));
    }

    BackEnd.Reader inputs(Class<?> host, List<BackEnd.Source> inputs) {
        access.requireClass(HOST, host);
        return end(access.array(inputs, HOST, host));
    }

    BackEnd.Reader map(List<BackEnd.Source> inputs) {
        return end(values(inputs, HOST));
    }

    /** It gives up on a map with a further key, since it has fewer values than the map has entries. */
    private Value values(List<BackEnd.Source> inputs, Value object) {
        Value map = method.copy(object.as(Map.class));
        Value found = Value.of(0);
        List<Value> values = new ArrayList<>();
        for (BackEnd.Source input : inputs) {
            Value value = Value.NULL;
            if (input instanceof BackEnd.Property property) {
                value = access.converted(property, get(map, property.name()));
            } else if (input instanceof BackEnd.Fields record && record.name() != null) {
                value = access.record(record, get(map, record.name()));
            } else if (input instanceof BackEnd.Entries record) {
                Value inner = get(map, record.name());
                method.jump(
                        Opcodes.IFEQ,
                        access.refused(),
                        method.call(ScalarInput.class, "isPlainMap", Type.BOOLEAN_TYPE, inner));
                value = access.adopted(record.type(), values(record.fields(), inner));
            }
            values.add(value);
            found = method.compute(
                    Opcodes.IADD, found, method.call(Objects.class, "nonNull", Type.BOOLEAN_TYPE, value.asObject()));
        }
        method.push(map);
        method.code.visitMethodInsn(Opcodes.INVOKEINTERFACE, MAP, "size", "()I", true);
        method.jump(Opcodes.IF_ICMPNE, access.refused(), found);
        return method.array(values);
    }

    /** An interned key is the same object as a host's literal, which makes the look-up fast. */
    private Value get(Value map, String key) {
        method.push(map, target.constant(key.intern(), String.class));
        method.code.visitMethodInsn(
                Opcodes.INVOKEINTERFACE, MAP, "get", "(Ljava/lang/Object;)Ljava/lang/Object;", true);
        return method.pop(Value.OBJECT);
    }

    private BackEnd.Reader end(Value result) {
        access.requireFinite();
        method.give(result);
        method.place(failed);
        method.code.visitInsn(Opcodes.POP);
        method.place(access.refused());
        method.give(Value.NULL);
        method.end();
        return (BackEnd.Reader) target.instantiate();
    }
}
