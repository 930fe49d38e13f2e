package org.bilant.workbook;

import org.bilant.host.BilantException;

/** A formula that cannot be evaluated here. The message continues the name of its cell. */
final class Unevaluable extends BilantException {
    private static final long serialVersionUID = 1L;

    Unevaluable(String reason) {
        super(reason);
    }
}
