package org.bilant.host;

/** A value from the host is missing, unknown to the model, or of the wrong type. */
public final class InputException extends BilantException {
    private static final long serialVersionUID = 1L;

    private final String input;

    /** A failure about the input, or the parameter, of the given name. */
    public InputException(String input, String message) {
        super(message);
        this.input = input;
    }

    /** The name of the input or parameter. */
    public String input() {
        return input;
    }
}
