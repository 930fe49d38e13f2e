package org.bilant.polyglot;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import java.util.Collection;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;

/** Something that can be called: a function, a rule, or one of the methods of a model or a rule. */
@ExportLibrary(InteropLibrary.class)
final class GuestFunction extends GuestObject {
    private final String text;
    private final Function<Object[], Object> body;
    private final Map<String, GuestFunction> methods;

    /** The body takes and returns guest values. */
    GuestFunction(String text, Function<Object[], Object> body, Map<String, GuestFunction> methods) {
        this.text = text;
        this.body = body;
        this.methods = methods;
    }

    @ExportMessage
    boolean isExecutable() {
        return true;
    }

    @ExportMessage
    @TruffleBoundary
    Object execute(Object[] arguments) {
        return body.apply(arguments);
    }

    @Override
    Collection<String> names() {
        return methods.keySet();
    }

    @Override
    Object member(String name) {
        return Objects.requireNonNull(methods.get(name));
    }

    @Override
    boolean isCallable(String name) {
        return true;
    }

    @Override
    public String toString() {
        return text;
    }
}
