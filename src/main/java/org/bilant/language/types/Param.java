package org.bilant.language.types;

import org.jspecify.annotations.Nullable;

/**
 * A parameter of a built-in function or a member.
 *
 * @param fallback its value when it is left out; null if it is then unset
 */
public record Param(
        String name, Type type, boolean optional, @Nullable Object fallback) {
    public static Param required(String name, Type type) {
        return new Param(name, type, false, null);
    }

    /** A parameter that may be left out; {@link Call#has} tells. */
    public static Param optional(String name, Type type) {
        return new Param(name, type, true, null);
    }

    public static Param withDefault(String name, Type type, Object fallback) {
        return new Param(name, type, true, Values.normalized(fallback));
    }

    @Override
    public String toString() {
        return optional ? "[" + name + ": " + type + "]" : name + ": " + type;
    }
}
