package org.bilant.functions;

/** The error values of a spreadsheet. */
public enum ErrorCode {
    NULL("#NULL!"),
    DIV_0("#DIV/0!"),
    /** A wrong type, or lists of unequal length. */
    VALUE("#VALUE!"),
    REF("#REF!"),
    NAME("#NAME?"),
    /** An argument outside its domain, or no single root. */
    NUM("#NUM!"),
    NA("#N/A");

    private final String text;

    ErrorCode(String text) {
        this.text = text;
    }

    /** The error as an en-US spreadsheet shows it. */
    public String text() {
        return text;
    }
}
