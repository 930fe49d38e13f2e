package org.bilant.host;

/** The host cancelled an evaluation. */
public final class CancelledException extends BilantException {
    private static final long serialVersionUID = 1L;

    /** The failure that ends a cancelled evaluation. */
    public CancelledException() {
        super("the evaluation was cancelled");
    }
}
