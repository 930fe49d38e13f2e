package org.bilant.language.bytecode;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.bilant.language.check.Definition;
import org.bilant.language.eval.BackEnd;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/**
 * The inputs of a prepared call, which its code reads from the host's object straight into fields. No array is made, no
 * number is boxed, and an input that is a record exists only as its fields.
 */
final class HostInputs {
    /** Where each input of the model is in the objects of a class. */
    record Sources(BytecodeBackEnd.Getters getters, Class<?> host, List<BackEnd.Source> inputs) {}

    private final MethodBuilder loader;
    private final Map<Definition, Value> scalars = new HashMap<>();
    private final Map<Definition, Map<String, Value>> records = new HashMap<>();
    private final ClassBuilder target;

    /** Writes the code that reads them, which returns null if it cannot. */
    HostInputs(Sources where, List<Definition> inputs, ClassBuilder target, MethodBuilder loader) {
        this.target = target;
        this.loader = loader;
        Class<?> host = where.host;
        List<BackEnd.Source> sources = where.inputs;
        Value object = Value.local(Value.OBJECT, 1);
        HostAccess access = new HostAccess(where.getters, target, loader);
        access.requireClass(object, host);
        for (int i = 0; i < inputs.size(); i++) {
            if (sources.get(i) instanceof BackEnd.Fields record) {
                Value owner = access.owner(record, object, host);
                access.requireClass(owner, record.host());
                Map<String, Value> fields = new HashMap<>();
                for (int k = 0; k < record.fields().size(); k++) {
                    fields.put(
                            record.type().names().get(k),
                            stored(access.read(record.fields().get(k), owner, record.host())));
                }
                records.put(inputs.get(i), fields);
            } else {
                scalars.put(inputs.get(i), stored(access.read(sources.get(i), object, host)));
            }
        }
        access.requireFinite();
        Label read = new Label();
        loader.jump(Opcodes.GOTO, read);
        loader.place(access.refused());
        loader.give(Value.NULL);
        loader.place(read);
    }

    /** A double, or an object that may be null. */
    Value scalar(Definition input) {
        Value value = scalars.get(input);
        if (value == null) {
            throw new Unsupported();
        }
        return value;
    }

    /** Null for an input that is not a record. */
    @Nullable
    Map<String, Value> fields(Definition input) {
        return records.get(input);
    }

    private Value stored(Value value) {
        String field = target.field(value.type());
        loader.setField(field, value);
        return Value.field(ClassBuilder.NAME, field, value.type());
    }
}
