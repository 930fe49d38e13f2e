package org.bilant.language.eval;

import java.util.List;
import org.bilant.language.check.TypedExpr;
import org.bilant.language.types.RecordType;
import org.jspecify.annotations.Nullable;

/**
 * Makes faster code for what a host does often. The closures stay the reference: that code gives their result or gives
 * up, and never reports an error itself. Each method returns null if it cannot make the code.
 */
public interface BackEnd {
    /** Answers one question from the values of the inputs alone, without a frame. */
    interface Shortcut {
        /**
         * The value that the closures would give, or null to leave it to them.
         *
         * @param inputs in the order of declaration; null for one that is not set
         * @param closures computes the parts that were not compiled; it may be null if there are none
         */
        @Nullable
        Object answer(@Nullable Object[] inputs, @Nullable Closures closures);
    }

    /** Computes what a shortcut has not compiled. */
    interface Closures {
        /** The exact value of a name or of a call. Null if that fails, since the closures will say better where it did. */
        @Nullable
        Object part(CompiledModel.Entry part);
    }

    /**
     * A compiled question.
     *
     * @param steps at least as many as the closures would count for the compiled parts
     * @param whole whether all of it is compiled
     */
    record Compiled(Shortcut shortcut, long steps, boolean whole) {}

    /** Reads the objects of one of the host's classes. It gives null for one of another class, or that needs the full conversion. */
    interface Reader {
        @Nullable
        Object read(Object host);
    }

    /** Where a value comes from in a host's object. */
    sealed interface Source {}

    /** A property that holds a scalar. */
    record Property(String name, ScalarInput input, boolean required) implements Source {}

    /** A record, made of the properties of the object itself, or of the one under {@code name}. */
    record Fields(@Nullable String name, Class<?> host, RecordType type, List<Source> fields) implements Source {}

    /** A record, made of the entries of the map under {@code name}. */
    record Entries(String name, RecordType type, List<Source> fields) implements Source {}

    /** A value that the class has no property for. */
    record Absent() implements Source {}

    /**
     * Compiles an expression of a model.
     *
     * @param settlesTies whether the code is to decide ties itself. That makes it longer, so at first it does not.
     */
    @Nullable
    Compiled compile(CompiledModel model, TypedExpr expression, boolean settlesTies);

    /** The class of a property of the host's class, or null if it has none of that name. */
    @Nullable
    Class<?> typeOf(Class<?> host, String property);

    /** A reader that gives a record. */
    @Nullable
    Reader recordReader(Fields record);

    /** A reader that gives the array of a model's inputs, from the properties of an object. */
    @Nullable
    Reader inputReader(Class<?> host, List<Source> inputs);

    /** A reader that gives the array of a model's inputs, from a map. */
    @Nullable
    Reader mapReader(List<Source> inputs);

    /** A reader that gives the value of an expression, as a shortcut would for the inputs in an object. */
    @Nullable
    Reader prepare(CompiledModel model, TypedExpr expression, Class<?> host, List<Source> inputs);
}
