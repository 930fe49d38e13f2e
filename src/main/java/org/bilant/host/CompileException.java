package org.bilant.host;

import java.util.List;
import java.util.stream.Collectors;

/** A model, or an expression on one, has mistakes. {@link #diagnostics} gives them all. */
public final class CompileException extends BilantException {
    private static final long serialVersionUID = 1L;

    private final Diagnostic[] diagnostics;

    /** The failure for one or more mistakes. */
    public CompileException(List<Diagnostic> diagnostics) {
        super(diagnostics.stream().map(Diagnostic::toString).collect(Collectors.joining("\n")));
        this.diagnostics = diagnostics.toArray(new Diagnostic[0]);
    }

    @Override
    public List<Diagnostic> diagnostics() {
        return List.of(diagnostics);
    }
}
