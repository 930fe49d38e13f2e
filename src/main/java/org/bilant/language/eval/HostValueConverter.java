package org.bilant.language.eval;

import java.time.LocalDate;
import java.time.Period;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.bilant.columns.LooseNames;
import org.bilant.host.Budget;
import org.bilant.host.InputException;
import org.bilant.host.Limit;
import org.bilant.language.check.DefaultCurrencies;
import org.bilant.language.types.ChoiceType;
import org.bilant.language.types.Kind;
import org.bilant.language.types.ListType;
import org.bilant.language.types.RecordType;
import org.bilant.language.types.Scalar;
import org.bilant.language.types.Type;
import org.bilant.language.types.TypeRelations;
import org.bilant.language.types.UnionType;
import org.bilant.money.Money;
import org.jspecify.annotations.Nullable;

/** Turns a host's Java objects into values of a declared type, or says which part of them is wrong. */
public final class HostValueConverter {
    static final int LARGEST_SCALE = 300;

    final Budget budget;
    private final UnaryOperator<Object> adapter;

    /**
     * A converter.
     *
     * @param adapter turns an object of no known class into {@link HostProperties}, a date or a text, or returns it as
     *     it is
     */
    public HostValueConverter(Budget budget, UnaryOperator<Object> adapter) {
        this.budget = budget;
        this.adapter = adapter;
    }

    /**
     * The value of the given type.
     *
     * @throws InputException under {@code subject}, if the object is not one
     */
    public Object convert(String subject, Type type, @Nullable Object given) {
        return convert(subject, type, given, DefaultCurrencies.NONE);
    }

    /** The same, where a plain number stands for an amount in the currency that a default shows. */
    Object convert(String subject, Type type, @Nullable Object given, DefaultCurrencies defaults) {
        return value(InputPlace.of(subject, defaults), type, given);
    }

    Object value(InputPlace place, Type type, @Nullable Object wrapped) {
        Object given = HostObjects.unwrapped(wrapped);
        Object value = null;
        if (given == null) {
            throw refusal(place, type, wrapped == null ? "null" : "an empty Optional");
        } else if (type instanceof Scalar scalar) {
            value = scalar(place, scalar, given);
        } else if (type instanceof ListType list) {
            value = list(place, list, given);
        } else if (type instanceof ChoiceType choice) {
            value = choice(place, choice, given);
        } else if (type instanceof UnionType union) {
            value = union(place, union, given);
        } else if (type instanceof Kind<?> kind) {
            value = new HostRecords(this).block(place, kind, given);
        } else if (type instanceof RecordType record) {
            value = new HostRecords(this).record(place, record, given);
        }
        if (value == null) {
            throw refusal(place, type, HostObjects.describe(given) + hint(type, given));
        }
        return value;
    }

    /** The map or the {@link HostProperties} that an object stands for, if it stands for any. */
    Object adapted(Object given) {
        return given instanceof Map || given instanceof Money ? given : adapter.apply(given);
    }

    private static InputException refusal(InputPlace place, Type type, String found) {
        return new InputException(place.subject(), place + " needs " + type.describe() + ", but is " + found);
    }

    private static String hint(Type type, Object given) {
        if (type == Scalar.MONEY && given instanceof Number) {
            return "; give its currency, as in \"" + given + " EUR\"";
        }
        return type == Scalar.DATE && given instanceof Date
                ? "; its day depends on a time zone, so give a LocalDate"
                : "";
    }

    private @Nullable Object scalar(InputPlace place, Scalar type, Object given) {
        if (given instanceof CharSequence text) {
            budget.limits().check(Limit.TEXT_SIZE, text.length());
            boolean hasUnit = type != Scalar.NUMBER && type != Scalar.BOOL;
            return type == Scalar.TEXT ? text.toString() : hasUnit ? InputParser.plain(text.toString(), type) : null;
        }
        if (given instanceof Number number && !Double.isFinite(number.doubleValue())) {
            throw refusal(place, type, String.valueOf(number.doubleValue()));
        }
        return switch (type) {
            case NUMBER, RATE -> given instanceof Number number ? (Object) HostObjects.widened(number) : null;
            case MONEY -> money(place, given);
            case DATE ->
                (given instanceof LocalDate ? given : adapted(given)) instanceof LocalDate date
                                && date.getYear() >= 1
                                && date.getYear() <= 9999
                        ? date
                        : null;
            case DURATION -> duration(given);
            case BOOL -> given instanceof Boolean ? given : null;
            case TEXT -> HostObjects.text(given, adapter);
            case ANY, NOTHING, UNKNOWN -> null;
        };
    }

    static @Nullable Period duration(@Nullable Object given) {
        return given instanceof Period period && Math.abs(period.getYears()) < 1_000_000 ? period.normalized() : null;
    }

    private @Nullable Money money(InputPlace place, Object given) {
        Money money = given instanceof Money exact ? exact : null;
        if (given instanceof Number number) {
            money = HostAmounts.of(place, number, adapter);
        } else if (given instanceof Map<?, ?> parts && parts.containsKey("amount")) {
            money = amount(place, parts, parts.get("amount"), parts.get("currency"));
        } else if (adapted(given) instanceof HostProperties parts && parts.has("amount")) {
            money = amount(place, parts, parts.get("amount"), parts.get("currency"));
        }
        return money != null && Math.abs(money.amount().scale()) <= LARGEST_SCALE ? money : null;
    }

    /** Money as a script, a table or a host's own class has it: an {@code amount} and a {@code currency}. */
    private Money amount(InputPlace place, Object parts, @Nullable Object amount, @Nullable Object currency) {
        value(place.field("amount", parts), Scalar.NUMBER, amount);
        String code = (String) value(place.field("currency", parts), Scalar.TEXT, currency);
        return HostAmounts.of(place, (Number) Objects.requireNonNull(HostObjects.unwrapped(amount)), code);
    }

    private @Nullable Object list(InputPlace place, ListType type, Object given) {
        Collection<?> entries = HostObjects.entries(given);
        if (entries == null) {
            return null;
        }
        budget.limits().check(Limit.LIST_SIZE, entries.size());
        budget.spend(entries.size() * type.entry().size());
        List<Object> list = new ArrayList<>(entries.size());
        boolean numeric = type.entry() == Scalar.NUMBER || type.entry() == Scalar.RATE;
        for (Object entry : entries) {
            boolean asItIs = numeric && ScalarInput.isFiniteDouble(entry);
            list.add(asItIs ? entry : value(place.entry(list.size() + 1), type.entry(), entry));
        }
        return Collections.unmodifiableList(list);
    }

    private @Nullable Object choice(InputPlace place, ChoiceType type, Object given) {
        if (given instanceof Map<?, ?> map && map.size() == 1) {
            String word = String.valueOf(map.keySet().iterator().next());
            ChoiceType.Option option = type.option(word);
            Type argument = option == null ? null : option.argument();
            return argument == null
                    ? null
                    : ChoiceType.value(word, argument, value(place.field(word, map), argument, map.get(word)));
        }
        String written = HostObjects.text(given, adapter);
        return written == null ? null : word(type, written);
    }

    /** The word itself, or else the only one that differs from it in style alone, as {@code VERY_HIGH} does. */
    static @Nullable String word(ChoiceType type, String written) {
        ChoiceType.Option option = type.option(written);
        if (option == null) {
            String key = LooseNames.key(written);
            List<ChoiceType.Option> alike = type.options().stream()
                    .filter(each -> LooseNames.key(each.word()).equals(key))
                    .toList();
            option = alike.size() == 1 ? alike.get(0) : null;
        }
        return option != null && option.argument() == null ? option.word() : null;
    }

    private Object union(InputPlace place, UnionType type, Object given) {
        List<String> reasons = new ArrayList<>();
        Object fields = adapted(given);
        for (Type alternative : HostRecords.likeliest(TypeRelations.alternatives(type), given, fields)) {
            try {
                return value(place, alternative, given);
            } catch (InputException e) {
                if (alternative instanceof Kind
                        ? fields instanceof Map || fields instanceof HostProperties
                        : alternative instanceof ListType && given instanceof Collection) {
                    reasons.add("as " + alternative.describe() + ", " + e.getMessage());
                }
            }
        }
        throw reasons.isEmpty()
                ? refusal(place, type, HostObjects.describe(given))
                : new InputException(
                        place.subject(), place + " needs " + type.describe() + ": " + String.join("; ", reasons));
    }
}
