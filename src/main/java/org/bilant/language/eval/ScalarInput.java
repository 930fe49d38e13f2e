package org.bilant.language.eval;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.concurrent.ConcurrentHashMap;
import org.bilant.language.types.ChoiceType;
import org.bilant.language.types.Scalar;
import org.bilant.language.types.Type;
import org.bilant.money.Money;
import org.jspecify.annotations.Nullable;

/**
 * Takes the usual Java forms of a scalar or of a choice quickly. It gives what {@link HostValueConverter} would, and
 * leaves every other form and every mistake to it. It is a record because the JVM then folds its fields into compiled
 * code.
 *
 * @param currency that of an amount given as a BigDecimal; null if such an amount needs the full conversion
 * @param longest the most characters of a text
 * @param words for a choice, the words that texts and the names of enum constants stand for
 */
public record ScalarInput(Type type, @Nullable String currency, long longest, Map<String, String> words) {
    /** Null for a type that has no quick form. */
    static @Nullable ScalarInput of(Type type, @Nullable String currency, long longest) {
        if (type instanceof ChoiceType choice) {
            Map<String, String> words = new ConcurrentHashMap<>();
            choice.options().stream()
                    .filter(option -> option.argument() == null)
                    .forEach(option -> words.put(option.word(), option.word()));
            return new ScalarInput(type, null, longest, words);
        }
        return type instanceof Scalar ? new ScalarInput(type, currency, longest, Map.of()) : null;
    }

    /** Whether the object leaves a value unset. */
    public static boolean isUnset(@Nullable Object given) {
        return HostObjects.unwrapped(given) == null;
    }

    /** Whether it is a map whose keys match as they are written. A sorted one may ignore their case. */
    public static boolean isPlainMap(@Nullable Object given) {
        return given instanceof HashMap || (given instanceof Map && !(given instanceof SortedMap));
    }

    public static boolean isFiniteDouble(@Nullable Object given) {
        return given instanceof Double number && Double.isFinite(number);
    }

    /** The value, or null if the object is not in one of the usual forms. */
    public @Nullable Object read(@Nullable Object wrapped) {
        Object given = wrapped instanceof Optional<?> optional ? optional.orElse(null) : wrapped;
        if (type == Scalar.NUMBER || type == Scalar.RATE) {
            return number(given);
        } else if (type == Scalar.MONEY) {
            return money(given);
        } else if (type == Scalar.TEXT) {
            String text =
                    given instanceof Enum<?> constant ? constant.name() : given instanceof String word ? word : null;
            return text != null && text.length() <= longest ? text : null;
        } else if (type == Scalar.BOOL) {
            return given instanceof Boolean ? given : null;
        } else if (type == Scalar.DATE) {
            return given instanceof LocalDate date && date.getYear() >= 1 && date.getYear() <= 9999 ? date : null;
        } else if (type == Scalar.DURATION) {
            return HostValueConverter.duration(given);
        }
        return type instanceof ChoiceType choice ? word(choice, given) : null;
    }

    private static @Nullable Object number(@Nullable Object given) {
        if (given instanceof Double number) {
            return Double.isFinite(number) ? given : null;
        } else if (given instanceof Integer || given instanceof Long || given instanceof BigDecimal) {
            double number = ((Number) given).doubleValue();
            return Double.isFinite(number) ? (Object) number : null;
        }
        return null;
    }

    private @Nullable Money money(@Nullable Object given) {
        if (given instanceof Money money) {
            return Math.abs(money.amount().scale()) <= HostValueConverter.LARGEST_SCALE ? money : null;
        }
        return currency != null
                        && given instanceof BigDecimal amount
                        && amount.scale() >= 0
                        && amount.scale() <= HostValueConverter.LARGEST_SCALE
                        && amount.precision() <= HostValueConverter.LARGEST_SCALE
                ? new Money(amount, currency)
                : null;
    }

    private @Nullable String word(ChoiceType choice, @Nullable Object given) {
        if (given instanceof Enum<?> constant) {
            String word = words.get(constant.name());
            if (word == null && (word = HostValueConverter.word(choice, constant.name())) != null) {
                words.put(constant.name(), word);
            }
            return word;
        }
        return given instanceof String text ? words.get(text) : null;
    }
}
