package org.bilant.functions;

/** What an argument or a result measures. The language takes its types from this, and workbooks their formats. */
public enum Unit {
    /** A count, a price per 100, a ratio or a code. */
    NUMBER,
    /** A decimal rate: 0.04 is 4%. */
    RATE,
    /** An amount. The language takes numbers or money, and gives money back for money. */
    AMOUNT,
    /** A time in years. The language takes a number or a duration, and gives a number back. */
    YEARS,
    /** A date, which a spreadsheet passes as a serial number. */
    DATE,
    BOOL,
    /** A text, such as the name of a choice. */
    TEXT,
    /** The name of a repayment plan, or a list of drawings. */
    PLAN,
    /** Whatever the cell holds. */
    ANY
}
