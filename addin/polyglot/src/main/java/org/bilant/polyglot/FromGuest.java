package org.bilant.polyglot;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.TruffleLanguage.Env;
import com.oracle.truffle.api.interop.InteropException;
import com.oracle.truffle.api.interop.InteropLibrary;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.AbstractList;
import java.util.AbstractMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Shows the values of other languages to the engine, which checks them against their declared types. Arrays and objects
 * become views that are read only as deep as the type goes, so a circular object ends, and a huge array meets the limits
 * before it is copied.
 */
final class FromGuest {
    static final InteropLibrary INTEROP = InteropLibrary.getUncached();

    private final Env env;

    FromGuest(Env env) {
        this.env = env;
    }

    /** The Java object for a value; null for null or undefined. */
    @Nullable
    Object read(Object value) {
        if (value instanceof Number || value instanceof String || value instanceof Boolean) {
            return value;
        } else if (value instanceof GuestRecord record) {
            return record.value;
        } else if (value instanceof GuestList list) {
            return list.entries;
        } else if (INTEROP.isNull(value)) {
            return null;
        }
        try {
            if (INTEROP.isDate(value)) {
                return date(value);
            }
            return env.isHostObject(value) ? env.asHostObject(value) : foreign(value);
        } catch (InteropException e) {
            throw CompilerDirectives.shouldNotReachHere(e);
        }
    }

    @Nullable
    Object[] readAll(Object[] values) {
        @Nullable Object[] read = new Object[values.length];
        for (int i = 0; i < values.length; i++) {
            read[i] = read(values[i]);
        }
        return read;
    }

    /** The members of an object, or the entries of a hash, as guest values. */
    static Map<String, Object> members(Object object) {
        Map<String, Object> members = new LinkedHashMap<>();
        try {
            if (INTEROP.hasHashEntries(object)) {
                Object entries = INTEROP.getHashEntriesIterator(object);
                while (INTEROP.hasIteratorNextElement(entries)) {
                    Object entry = INTEROP.getIteratorNextElement(entries);
                    members.put(text(INTEROP.readArrayElement(entry, 0)), INTEROP.readArrayElement(entry, 1));
                }
                return members;
            }
            Object names = INTEROP.getMembers(object);
            for (long i = 0; i < INTEROP.getArraySize(names); i++) {
                String name = text(INTEROP.readArrayElement(names, i));
                if (INTEROP.isMemberReadable(object, name)) {
                    members.put(name, INTEROP.readMember(object, name));
                }
            }
            return members;
        } catch (InteropException e) {
            throw CompilerDirectives.shouldNotReachHere(e);
        }
    }

    private static String text(Object key) throws InteropException {
        return INTEROP.asString(INTEROP.isString(key) ? key : INTEROP.toDisplayString(key));
    }

    private Object foreign(Object value) throws InteropException {
        if (INTEROP.isBoolean(value)) {
            return INTEROP.asBoolean(value);
        } else if (INTEROP.isString(value)) {
            return INTEROP.asString(value);
        } else if (INTEROP.fitsInDouble(value)) {
            return INTEROP.asDouble(value);
        } else if (INTEROP.fitsInBigInteger(value)) {
            return INTEROP.asBigInteger(value);
        } else if (INTEROP.hasArrayElements(value)) {
            return new Entries(value, (int) Math.min(Integer.MAX_VALUE, INTEROP.getArraySize(value)));
        }
        return INTEROP.hasHashEntries(value) || INTEROP.hasMembers(value) ? new Fields(value) : value;
    }

    /**
     * JavaScript writes a day as local midnight, {@code new Date(2026, 11, 31)}, or as midnight in UTC, {@code new
     * Date("2026-12-31")}. Any other moment is on different days in different places, and is left for the engine to refuse.
     */
    private static Object date(Object value) throws InteropException {
        LocalDateTime local =
                INTEROP.asDate(value).atTime(INTEROP.isTime(value) ? INTEROP.asTime(value) : LocalTime.MIDNIGHT);
        if (isMidnight(local)) {
            return local.toLocalDate();
        } else if (!INTEROP.isInstant(value)) {
            return local;
        }
        Instant moment = INTEROP.asInstant(value);
        LocalDateTime universal = LocalDateTime.ofInstant(moment, ZoneOffset.UTC);
        return isMidnight(universal) ? universal.toLocalDate() : moment;
    }

    private static boolean isMidnight(LocalDateTime moment) {
        return moment.toLocalTime().equals(LocalTime.MIDNIGHT);
    }

    private final class Entries extends AbstractList<@Nullable Object> {
        private final Object array;
        private final int size;

        Entries(Object array, int size) {
            this.array = array;
            this.size = size;
        }

        @Override
        public @Nullable Object get(int index) {
            try {
                return read(INTEROP.readArrayElement(array, index));
            } catch (InteropException hole) {
                return null;
            }
        }

        @Override
        public int size() {
            return size;
        }
    }

    private final class Fields extends AbstractMap<String, @Nullable Object> {
        private final Object object;
        private @Nullable Map<String, @Nullable Object> fields;

        Fields(Object object) {
            this.object = object;
        }

        @Override
        public Set<Map.Entry<String, @Nullable Object>> entrySet() {
            if (fields == null) {
                Map<String, @Nullable Object> all = new LinkedHashMap<>();
                members(object).forEach((name, value) -> all.put(name, read(value)));
                fields = all;
            }
            return fields.entrySet();
        }
    }
}
