package org.bilant.language.syntax;

/** The operators that stand between two values. */
public enum Operator {
    OR("or"),
    AND("and"),
    EQUAL("=="),
    UNEQUAL("!="),
    LESS("<"),
    AT_MOST("<="),
    GREATER(">"),
    AT_LEAST(">="),
    RANGE(".."),
    PLUS("+"),
    MINUS("-"),
    TIMES("*"),
    DIVIDE("/"),
    POWER("^");

    private final String symbol;

    Operator(String symbol) {
        this.symbol = symbol;
    }

    static Operator of(String symbol) {
        for (Operator operator : values()) {
            if (operator.symbol.equals(symbol)) {
                return operator;
            }
        }
        throw new IllegalArgumentException(symbol);
    }

    /** The operator as it is written. */
    public String symbol() {
        return symbol;
    }

    /** Whether it is {@code ==} or {@code !=}. */
    public boolean isEquality() {
        return this == EQUAL || this == UNEQUAL;
    }
}
