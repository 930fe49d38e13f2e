package org.bilant.host;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A figure of a model could not be computed. Where the mathematics refused, the cause is a {@link ValuationException}. */
public final class EvaluationException extends BilantException {
    private static final long serialVersionUID = 1L;

    private final Diagnostic diagnostic;

    /** A failure at a place in the model. */
    public EvaluationException(Diagnostic diagnostic, @Nullable Throwable cause) {
        super(diagnostic.toString(), cause);
        this.diagnostic = diagnostic;
    }

    /** The place and the cause. */
    public Diagnostic diagnostic() {
        return diagnostic;
    }

    @Override
    public List<Diagnostic> diagnostics() {
        return List.of(diagnostic);
    }
}
