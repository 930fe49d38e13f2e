package org.bilant.polyglot;

import java.util.Collection;
import java.util.Map;
import java.util.Objects;

/** A value that has fields: a record, a block, an amount, a duration, or the outcome of a rule. */
class GuestRecord extends GuestObject {
    /** What it stands for, and what a model gets when it is passed back. */
    final Object value;

    private final Map<String, ?> fields;

    GuestRecord(Object value, Map<String, ?> fields) {
        this.value = value;
        this.fields = fields;
    }

    @Override
    Collection<String> names() {
        return fields.keySet();
    }

    @Override
    boolean has(String name) {
        return fields.get(name) != null;
    }

    @Override
    Object member(String name) {
        return ToGuest.of(Objects.requireNonNull(fields.get(name)));
    }

    @Override
    public String toString() {
        return ToGuest.text(value);
    }
}
