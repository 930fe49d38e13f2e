package org.bilant.functions;

/** How many values an argument or a result holds. */
public enum Shape {
    ONE,
    /** A row, a column or a single value; as a result, a column. */
    LIST,
    /** Rows and columns. */
    TABLE
}
