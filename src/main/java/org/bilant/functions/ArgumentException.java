package org.bilant.functions;

import org.bilant.host.BilantException;

/** An argument that a function answers with a particular error value, most often #VALUE!. */
public final class ArgumentException extends BilantException {
    private static final long serialVersionUID = 1L;

    private final ErrorCode code;
    private final String reason;

    /** A failure that the cell shows as {@code code}. */
    public ArgumentException(ErrorCode code, String reason) {
        super(reason);
        this.code = code;
        this.reason = reason;
    }

    /** A #VALUE! for one argument; {@code problem} is the rest of the sentence. */
    public static ArgumentException wrongType(Parameter parameter, String problem) {
        return new ArgumentException(ErrorCode.VALUE, "`" + parameter.name() + "` " + problem);
    }

    /** The error value of the cell. */
    public ErrorCode code() {
        return code;
    }

    /** The cause, in the user's words. */
    public String reason() {
        return reason;
    }
}
