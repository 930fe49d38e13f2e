package org.bilant.language.types;

import static org.bilant.language.types.Scalar.ANY;
import static org.bilant.language.types.Scalar.NOTHING;
import static org.bilant.language.types.Scalar.NUMBER;
import static org.bilant.language.types.Scalar.RATE;
import static org.bilant.language.types.Scalar.UNKNOWN;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.bilant.language.types.RecordType.Column;
import org.jspecify.annotations.Nullable;

/** How types relate to one another. */
public final class TypeRelations {
    public static final ListType ANY_LIST = new ListType(ANY);

    /** What can be rounded and averaged. */
    public static final UnionType DECIMAL = UnionType.of(NUMBER, RATE, Scalar.MONEY);

    /** What has a sign, and can be summed. */
    public static final UnionType SIGNED = UnionType.of(NUMBER, RATE, Scalar.MONEY, Scalar.DURATION);

    /** What can be put in order. */
    public static final UnionType ORDERED =
            UnionType.of(NUMBER, RATE, Scalar.MONEY, Scalar.DATE, Scalar.DURATION, Scalar.TEXT);

    private TypeRelations() {}

    /** Whether the type is a number or a rate: a plain double at run time. */
    public static boolean isNumeric(Type type) {
        return type == NUMBER || type == RATE;
    }

    /** The alternatives of a union, those of unions within it included; for any other type, that type. */
    public static List<Type> alternatives(Type type) {
        return type instanceof UnionType union
                ? union.alternatives().stream()
                        .flatMap(each -> alternatives(each).stream())
                        .toList()
                : List.of(type);
    }

    /** Those {@link #alternatives(Type)} that are of one sort. */
    public static <T extends Type> List<T> alternatives(Type type, Class<T> sort) {
        return alternatives(type).stream()
                .filter(sort::isInstance)
                .map(sort::cast)
                .toList();
    }

    /** The type of the entries of a list, or of a union's lists; null if the type has no list. */
    public static @Nullable Type entryOf(Type type) {
        if (type instanceof ListType list) {
            return list.entry();
        }
        return anyOf(
                alternatives(type, ListType.class).stream().map(ListType::entry).toList());
    }

    /** The one type given, or the union of several; null if there is none. */
    public static @Nullable Type anyOf(List<Type> types) {
        List<Type> distinct = types.stream().distinct().toList();
        return distinct.isEmpty() ? null : distinct.size() == 1 ? distinct.get(0) : new UnionType("", distinct);
    }

    /** Whether a value of type {@code actual} may stand where {@code wanted} is asked for. */
    public static boolean fits(Type actual, Type wanted) {
        if (actual.equals(wanted) || actual == UNKNOWN || actual == NOTHING || wanted == UNKNOWN || wanted == ANY) {
            return true;
        }
        if (actual instanceof UnionType union) {
            return union.alternatives().stream().allMatch(each -> fits(each, wanted));
        }
        if (wanted instanceof UnionType union) {
            return union.alternatives().stream().anyMatch(each -> fits(actual, each));
        }
        if (actual instanceof ListType list && wanted instanceof ListType other) {
            return fits(list.entry(), other.entry());
        }
        if (actual instanceof RecordType record && wanted instanceof RecordType other) {
            return recordFits(record, other);
        }
        if (actual instanceof ChoiceType choice && wanted instanceof ChoiceType other) {
            return other.options().containsAll(choice.options());
        }
        return (actual == NUMBER && wanted == RATE)
                || (actual instanceof FunctionType && wanted.equals(FunctionType.ANY));
    }

    /**
     * The type of a list that holds values of both types, or null if they do not go together.
     *
     * @param groups the unions whose alternatives go together
     */
    public static @Nullable Type join(Type a, Type b, List<UnionType> groups) {
        if (a.equals(b) || b == NOTHING || a == UNKNOWN) {
            return a;
        }
        if (a == NOTHING || b == UNKNOWN) {
            return b;
        }
        if (isNumeric(a) && isNumeric(b)) {
            return RATE;
        }
        Type joined = null;
        if (a instanceof ListType list && b instanceof ListType other) {
            Type entry = join(list.entry(), other.entry(), groups);
            joined = entry == null ? null : new ListType(entry);
        } else if (a instanceof RecordType record && b instanceof RecordType other) {
            joined = joinRecords(record, other, groups);
        } else if (a instanceof ChoiceType choice && b instanceof ChoiceType other) {
            joined = joinChoices(choice, other);
        } else if (a instanceof UnionType && fits(b, a)) {
            joined = a;
        } else if (b instanceof UnionType && fits(a, b)) {
            joined = b;
        }
        for (UnionType group : groups) {
            if (joined == null && fits(a, group) && fits(b, group)) {
                joined = group;
            }
        }
        return joined;
    }

    /** "a, b or c". */
    public static String inWords(List<String> items, String conjunction) {
        int last = items.size() - 1;
        return last < 1
                ? String.join("", items)
                : String.join(", ", items.subList(0, last)) + " " + conjunction + " " + items.get(last);
    }

    /** "`a`, `b` or `c`". */
    public static String quoted(List<?> names, String conjunction) {
        return inWords(names.stream().map(name -> "`" + name + "`").toList(), conjunction);
    }

    static String withArticle(String noun) {
        return ("aeiou".indexOf(noun.charAt(0)) >= 0 ? "an " : "a ") + noun;
    }

    static String inPlural(String noun) {
        return noun.endsWith("s")
                ? noun
                : noun.endsWith("y") ? noun.substring(0, noun.length() - 1) + "ies" : noun + "s";
    }

    private static boolean recordFits(RecordType actual, RecordType wanted) {
        for (Column column : wanted.columns()) {
            Column given = actual.column(column.name());
            if (given == null ? !column.optional() : !fits(given.type(), column.type())) {
                return false;
            }
        }
        return wanted.open() || wanted.names().containsAll(actual.names());
    }

    private static Type joinChoices(ChoiceType a, ChoiceType b) {
        if (fits(b, a)) {
            return a;
        }
        return fits(a, b)
                ? b
                : new ChoiceType(
                        "",
                        Stream.concat(a.options().stream(), b.options().stream())
                                .distinct()
                                .toList());
    }

    private static @Nullable Type joinRecords(RecordType a, RecordType b, List<UnionType> groups) {
        List<Column> columns = new ArrayList<>();
        for (Column column : a.columns()) {
            Column other = b.column(column.name());
            Type type = other == null ? column.type() : join(column.type(), other.type(), groups);
            if (type == null || (other == null && !column.optional())) {
                return null;
            }
            columns.add(new Column(column.name(), type, column.optional() || (other != null && other.optional())));
        }
        for (Column column : b.columns()) {
            if (a.column(column.name()) == null) {
                if (!column.optional()) {
                    return null;
                }
                columns.add(column);
            }
        }
        return new RecordType(columns, a.open() || b.open());
    }
}
