package org.bilant.language.types;

/** A list whose entries have one type. A list of records is a table. */
public record ListType(Type entry) implements Type {
    @Override
    public String describe() {
        if (entry == Scalar.NOTHING) {
            return "an empty list";
        }
        if (entry instanceof RecordType record) {
            return "a table of " + record;
        }
        return entry == Scalar.ANY ? "a list" : "a list of " + entry.plural();
    }

    @Override
    public String plural() {
        return entry instanceof RecordType record ? "tables of " + record : "lists of " + entry.plural();
    }

    @Override
    public long size() {
        return 1 + entry.size();
    }

    @Override
    public String toString() {
        return "[" + entry + "]";
    }
}
