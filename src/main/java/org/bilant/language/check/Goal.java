package org.bilant.language.check;

import java.util.List;
import org.bilant.language.syntax.Span;
import org.bilant.language.types.ChoiceType;
import org.bilant.language.types.RecordType;
import org.bilant.language.types.Scalar;
import org.bilant.language.types.Type;
import org.bilant.language.types.Types;
import org.bilant.language.types.Union;
import org.jspecify.annotations.Nullable;

/**
 * What an expression has to be.
 *
 * @param subject who asks for it, as the subject of a sentence: "`coupon`"
 * @param origin where the model declares that, if it does
 */
record Goal(Type type, String subject, @Nullable Span origin) {
    static final Goal ANY = new Goal(Scalar.ANY, "this");

    /** Any value that is operated on. A lone choice word makes no sense there, so it counts as an unknown name. */
    static final Goal OPERAND = new Goal(Union.of(Scalar.ANY), "this");

    /** The goal of an expression within a mistake. */
    static final Goal UNKNOWN = new Goal(Scalar.UNKNOWN, "this");

    Goal(Type type, String subject) {
        this(type, subject, null);
    }

    static Goal named(String name, Type type, @Nullable Span origin) {
        return new Goal(type, "`" + name + "`", origin);
    }

    /** The goal of each entry, if the expression is a list. */
    Goal entry() {
        Type entry = Types.entryOf(type);
        return entry == null ? fallback() : new Goal(entry, "each entry of " + subject, origin);
    }

    /** The goal of one field, if the expression is a record. */
    Goal field(String name) {
        Type field = Types.anyOf(alternatives(RecordType.class).stream()
                .flatMap(record -> record.columns().stream())
                .filter(column -> column.name().equals(name))
                .map(RecordType.Column::type)
                .toList());
        return field == null ? fallback() : named(name, field, origin);
    }

    /** The choice that offers this word here, or null. */
    @Nullable
    ChoiceType choiceOf(String word) {
        return alternatives(ChoiceType.class).stream()
                .filter(choice -> choice.option(word) != null)
                .findFirst()
                .orElse(null);
    }

    <T extends Type> List<T> alternatives(Class<T> sort) {
        return Types.alternatives(type, sort);
    }

    private Goal fallback() {
        return type == Scalar.UNKNOWN ? UNKNOWN : ANY;
    }
}
