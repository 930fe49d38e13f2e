package org.bilant.language.eval;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.bilant.host.Limit;
import org.bilant.host.Limits;
import org.bilant.language.check.DefaultCurrencies;
import org.bilant.language.types.RecordType;
import org.bilant.language.types.Type;
import org.bilant.money.Money;
import org.jspecify.annotations.Nullable;

/** Says which property of a host's class gives each value, so that a {@link BackEnd} can bind the accessors once. */
record HostBinding(BackEnd backEnd, Limits limits) {
    /** Whether the full conversion would read the object by its properties. */
    static boolean hasProperties(Object given, UnaryOperator<Object> adapter) {
        return !(given instanceof Map || given instanceof Money) && adapter.apply(given) instanceof HostProperties;
    }

    /** The record that the objects of a class stand for; null if it has a part that needs the full conversion. */
    BackEnd.@Nullable Fields record(
            Class<?> host, @Nullable String name, RecordType type, DefaultCurrencies currencies) {
        List<BackEnd.Source> fields = new ArrayList<>();
        for (RecordType.Column column : type.columns()) {
            BackEnd.Source field =
                    source(host, column.name(), column.type(), !column.optional(), currencies.field(column.name()));
            // A closed record looks for a misspelling of the field that is missing.
            if (field == null || (field instanceof BackEnd.Absent && !type.open())) {
                return null;
            }
            fields.add(field);
        }
        return new BackEnd.Fields(name, host, type, fields);
    }

    /** The record that maps with just its fields stand for; null if it has a part that needs the full conversion. */
    BackEnd.@Nullable Entries entries(String name, RecordType type, DefaultCurrencies currencies) {
        List<BackEnd.Source> fields = new ArrayList<>();
        for (RecordType.Column column : type.columns()) {
            DefaultCurrencies own = currencies.field(column.name());
            ScalarInput input = ScalarInput.of(
                    column.type(),
                    type.column("currency") == null ? own.currency() : null,
                    limits.get(Limit.TEXT_SIZE));
            BackEnd.Source field = input != null
                    ? new BackEnd.Property(column.name(), input, !column.optional())
                    : column.type() instanceof RecordType inner ? entries(column.name(), inner, own) : null;
            if (field == null) {
                return null;
            }
            fields.add(field);
        }
        return new BackEnd.Entries(name, type, fields);
    }

    /** Where the objects of a class hold the value of that name; null if it needs the full conversion. */
    BackEnd.@Nullable Source source(
            Class<?> host, String name, Type type, boolean required, DefaultCurrencies currencies) {
        Class<?> property = backEnd.typeOf(host, name);
        if (property == null) {
            return required ? null : new BackEnd.Absent();
        }
        if (type instanceof RecordType record) {
            // Only a record is sure to have no subclass with other properties. TeaVM lacks Class.isRecord.
            return property.getSuperclass() == Record.class ? record(property, name, record, currencies) : null;
        }
        String currency = backEnd.typeOf(host, "currency") == null ? currencies.currency() : null;
        ScalarInput input = ScalarInput.of(type, currency, limits.get(Limit.TEXT_SIZE));
        return input == null ? null : new BackEnd.Property(name, input, required);
    }
}
