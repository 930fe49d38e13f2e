package org.bilant.host;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The root of every failure that Bilant reports. The message is written for the user, and names the cause. */
public class BilantException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** A failure with a message for the user. */
    public BilantException(String message) {
        super(message);
    }

    /** A failure that another one caused. */
    public BilantException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }

    /** The places in a model that the failure is about; empty if it is about none. */
    public List<Diagnostic> diagnostics() {
        return List.of();
    }
}
