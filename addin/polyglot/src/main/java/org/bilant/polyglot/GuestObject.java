package org.bilant.polyglot;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.TruffleObject;
import com.oracle.truffle.api.interop.UnknownIdentifierException;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import java.util.Collection;
import java.util.List;
import java.util.Map;

/** An object of the language as the other languages see it: it has a text, and members that they can read. */
@ExportLibrary(InteropLibrary.class)
abstract class GuestObject implements TruffleObject {
    /** An unlisted method, without which JavaScript prints any object as "[object Object]". */
    private static final String TO_STRING = "toString";

    /** The names that are listed as its members. */
    abstract Collection<String> names();

    /** Whether it has the member, listed or not. */
    boolean has(String name) {
        return names().contains(name);
    }

    /** A member that it {@link #has}. */
    abstract Object member(String name);

    /** Whether a member can be called. Finding out must compute nothing. */
    boolean isCallable(String name) {
        return false;
    }

    @ExportMessage
    final boolean hasLanguage() {
        return true;
    }

    @ExportMessage
    final Class<? extends TruffleLanguage<?>> getLanguage() {
        return BilantLanguage.class;
    }

    @ExportMessage
    @TruffleBoundary
    final Object toDisplayString(boolean allowSideEffects) {
        return toString();
    }

    @ExportMessage
    final boolean hasMembers() {
        return true;
    }

    @ExportMessage
    @TruffleBoundary
    final Object getMembers(boolean includeInternal) {
        return new GuestList(List.copyOf(names()));
    }

    @ExportMessage
    @TruffleBoundary
    final boolean isMemberReadable(String name) {
        return has(name) || name.equals(TO_STRING);
    }

    @ExportMessage
    @TruffleBoundary
    final Object readMember(String name) throws UnknownIdentifierException {
        if (!isMemberReadable(name)) {
            throw UnknownIdentifierException.create(name);
        }
        return has(name) ? member(name) : new GuestFunction(name, arguments -> toString(), Map.of());
    }

    @ExportMessage
    @TruffleBoundary
    final boolean isMemberInvocable(String name) {
        return has(name) ? isCallable(name) : name.equals(TO_STRING);
    }

    @ExportMessage
    @TruffleBoundary
    final Object invokeMember(String name, Object[] arguments) throws UnknownIdentifierException {
        if (!isMemberInvocable(name)) {
            throw UnknownIdentifierException.create(name);
        }
        return ((GuestFunction) readMember(name)).execute(arguments);
    }
}
