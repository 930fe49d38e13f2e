package org.bilant.host;

/** The root of every failure that Bilant reports. The message is written for the user, and names the cause. */
public class BilantException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** A failure with a message for the user. */
    public BilantException(String message) {
        super(message);
    }

    /** A failure that another one caused. */
    public BilantException(String message, Throwable cause) {
        super(message, cause);
    }
}
