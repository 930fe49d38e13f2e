package org.bilant.language.bytecode;

import java.util.function.Consumer;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** A JVM value that has been computed. {@code load} pushes it, has no other effect, and may be used many times. */
record Value(Type type, Consumer<MethodVisitor> load) {
    static final Type OBJECT = Type.getType(Object.class);
    static final Type STRING = Type.getType(String.class);
    static final Value THIS = local(OBJECT, 0);
    static final Value NULL = new Value(STRING, code -> code.visitInsn(Opcodes.ACONST_NULL));

    static Value local(Type type, int index) {
        return new Value(type, code -> code.visitVarInsn(type.getOpcode(Opcodes.ILOAD), index));
    }

    static Value field(String owner, String name, Type type) {
        return new Value(type, code -> {
            code.visitVarInsn(Opcodes.ALOAD, 0);
            code.visitFieldInsn(Opcodes.GETFIELD, owner, name, type.getDescriptor());
        });
    }

    static Value of(double number) {
        return new Value(Type.DOUBLE_TYPE, code -> code.visitLdcInsn(number));
    }

    static Value of(long number) {
        return new Value(Type.LONG_TYPE, code -> code.visitLdcInsn(number));
    }

    static Value of(int number) {
        return new Value(Type.INT_TYPE, code -> code.visitLdcInsn(number));
    }

    static Value of(boolean truth) {
        return new Value(Type.BOOLEAN_TYPE, of(truth ? 1 : 0).load);
    }

    /** The same reference, for a parameter of the type Object. */
    Value asObject() {
        return new Value(OBJECT, load);
    }

    Value as(Class<?> wanted) {
        Type cast = Type.getType(wanted);
        return new Value(cast, load.andThen(code -> code.visitTypeInsn(Opcodes.CHECKCAST, cast.getInternalName())));
    }

    boolean isDouble() {
        return type.equals(Type.DOUBLE_TYPE);
    }

    /** A double as an object; any other value as it is. */
    Value boxed() {
        return isDouble()
                ? new Value(
                        OBJECT,
                        load.andThen(code -> code.visitMethodInsn(
                                Opcodes.INVOKESTATIC, "java/lang/Double", "valueOf", "(D)Ljava/lang/Double;", false)))
                : this;
    }

    /** This double without its sign. */
    Value abs() {
        return new Value(
                type,
                load.andThen(
                        code -> code.visitMethodInsn(Opcodes.INVOKESTATIC, "java/lang/Math", "abs", "(D)D", false)));
    }
}
