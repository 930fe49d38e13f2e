package org.bilant.language.bytecode;

import java.math.RoundingMode;
import java.util.List;
import java.util.Objects;
import org.bilant.figures.ErrorBounds;
import org.bilant.figures.LazyNumber;
import org.bilant.language.eval.BackEnd;
import org.bilant.language.eval.CompiledModel;
import org.bilant.language.types.RecordType;
import org.bilant.language.types.RecordValue;
import org.bilant.language.types.Type;
import org.bilant.language.types.ValueFormatter;
import org.jspecify.annotations.Nullable;

/**
 * The state of one call of generated code, and the methods that it calls by name.
 *
 * <p>A method that cannot be sure of the closures' result sets {@link #doubt} and returns anything. The code goes on to its
 * end, which is near since it has no loop, and then gives no answer. It also gives none after an exception.
 */
abstract class Speculation {
    /** Half of what the closures accept, since their magnitudes may differ from these by a rounding. */
    private static final double MOST_CANCELLATION = ErrorBounds.MOST_CANCELLATION / 2;

    // The bits of doubles, as longs: twice those of 1, and those of 2^-1007.
    private static final long TWICE_ONE = 0x7FE0_0000_0000_0000L;
    private static final long LEAST_DIVISOR = 0x0100_0000_0000_0000L;

    /** Makes up for the rounding of the product with an inverse. */
    private static final long UNITS_OF_SLACK = 4;

    private static final Object[] NO_INPUTS = {};

    /** Carries a failure of the closures past the generated code. It is a limit, a cancellation or the host's own. */
    private static final class Stopped extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Stopped(RuntimeException cause) {
            super(null, cause, false, false);
        }
    }

    boolean doubt;
    private @Nullable Object[] inputs = NO_INPUTS;
    private BackEnd.@Nullable Closures closures;

    final void start(@Nullable Object[] given, BackEnd.@Nullable Closures others) {
        inputs = given;
        closures = others;
    }

    final @Nullable Object finish(@Nullable Object result) {
        return doubt ? null : result;
    }

    static @Nullable Object failed(Exception failure) {
        if (failure instanceof Stopped && failure.getCause() instanceof RuntimeException cause) {
            throw cause;
        }
        return null;
    }

    final @Nullable Object input(int index) {
        return inputs[index];
    }

    /** The value of a part that the closures compute. They are not asked once the path to it is in doubt. */
    final @Nullable Object part(CompiledModel.Entry part) {
        Object value;
        try {
            value = doubt ? null : Objects.requireNonNull(closures).part(part);
        } catch (RuntimeException e) {
            throw new Stopped(e);
        }
        return present(value);
    }

    final @Nullable Object present(@Nullable Object value) {
        doubt |= value == null;
        return value;
    }

    /** A field that is at {@code index} if the record has just the expected type. Null if it is not set. */
    static @Nullable Object field(@Nullable Object record, RecordType expected, int index, String name) {
        return record instanceof RecordValue row ? hasType(row, expected) ? row.cell(index) : row.find(name) : null;
    }

    /** An optional field. A record may have one of that name that its type does not show, and that is not of this type. */
    final @Nullable Object checked(@Nullable Object value, Type type) {
        doubt |= value != null && !ValueFormatter.couldBe(value, type);
        return value;
    }

    final @Nullable Object entry(@Nullable Object list, double position) {
        int index = (int) position;
        if (list instanceof List<?> entries && index == position && index >= 1 && index <= entries.size()) {
            return entries.get(index - 1);
        }
        doubt = true;
        return null;
    }

    final boolean truth(@Nullable Object value) {
        if (value instanceof Boolean truth) {
            return truth;
        }
        doubt = true;
        return false;
    }

    /** A number in its plain form. */
    final double number(@Nullable Object value) {
        if (value instanceof Double number) {
            return number;
        }
        doubt = true;
        return 1;
    }

    /** A number in either form. */
    final double estimate(@Nullable Object value) {
        return value instanceof LazyNumber number ? number.estimate() : number(value);
    }

    final double magnitude(@Nullable Object value) {
        return value instanceof LazyNumber number ? number.magnitude() : Math.abs(number(value));
    }

    /** Requires that the number is finite. */
    final void finite(double value) {
        if (!(Math.abs(value) <= Double.MAX_VALUE)) {
            doubt = true;
        }
    }

    /** Requires that the number is finite, and that the closures would take it as it is. */
    final void accurate(double value, double magnitude) {
        if (!(Math.abs(value) * MOST_CANCELLATION - magnitude >= 0)) {
            doubt = true;
        }
    }

    /**
     * At least 1 / |divisor|, and at most an eighth more. Negating the bits negates the exponent and mirrors the fraction, which
     * spares a magnitude its own division. A divisor near either end of the doubles is in doubt, and so is 0.
     */
    final double inverse(double divisor) {
        long bits = Double.doubleToRawLongBits(divisor) & Long.MAX_VALUE;
        if (Long.compareUnsigned(bits - LEAST_DIVISOR, TWICE_ONE - 2 * LEAST_DIVISOR) > 0) {
            doubt = true;
        }
        return Double.longBitsToDouble(TWICE_ONE + UNITS_OF_SLACK - bits);
    }

    /** No less than {@link ErrorBounds#ofExtreme}, and quicker. It is NaN unless both numbers are finite. */
    static double ofExtreme(double chosen, double a, double magnitudeA, double b, double magnitudeB) {
        double x = magnitudeA - Math.abs(a - chosen) / ErrorBounds.MARGIN;
        double y = magnitudeB - Math.abs(b - chosen) / ErrorBounds.MARGIN;
        return ((x + Math.abs(x)) + (y + Math.abs(y))) / 2;
    }

    /** Whether a difference has the sign of the exact one. A magnitude of 0 means that nothing but zeros went into it. */
    static boolean isSure(double difference, double magnitude) {
        return Math.abs(difference) > magnitude * ErrorBounds.MARGIN || magnitude == 0;
    }

    final void sure(double difference, double magnitude) {
        if (!isSure(difference, magnitude)) {
            doubt = true;
        }
    }

    /** A number with the sign of a - b, for two numbers that were given and not computed. */
    static double orderOfGiven(double a, double b) {
        return a == b ? 0 : LazyNumber.of(a).order(LazyNumber.of(b));
    }

    /** The number rounded to a multiple of 1 / {@code unit}, or NaN if it lies too near a boundary. */
    static double rounded(double value, double magnitude, double unit, RoundingMode mode) {
        return ErrorBounds.whole(value * unit, magnitude * unit, mode) / unit;
    }

    static double roundedGiven(double value, double unit, int decimals, RoundingMode mode) {
        double rounded = rounded(value, Math.abs(value), unit, mode);
        return Double.isNaN(rounded) ? LazyNumber.of(value).rounded(decimals, mode) : rounded;
    }

    /** Adding 0 turns -0 into 0, as the closures do. */
    static Object boxed(double number) {
        return number + 0.0;
    }

    static Object boxed(boolean truth) {
        return truth;
    }

    @SuppressWarnings("ReferenceEquality") // Only a short cut: an equal type is read by name.
    private static boolean hasType(RecordValue row, RecordType type) {
        return row.type() == type;
    }
}
