package org.bilant.language.types;

import java.util.Locale;

/** The types that have no parts. */
public enum Scalar implements Type {
    NUMBER("a number", "numbers"),
    RATE("a rate", "rates"),
    MONEY("money", "money"),
    DATE("a date", "dates"),
    DURATION("a duration", "durations"),
    TEXT("a text", "texts"),
    BOOL("true or false", "truth values"),
    /** What a built-in function asks for when any value will do. */
    ANY("any value", "values"),
    /** The entry of an empty list. */
    NOTHING("nothing", "nothing"),
    /** The type of an expression with a mistake. It fits everywhere, so that one mistake gives one error. */
    UNKNOWN("a value", "values");

    private final String singular;
    private final String plural;

    Scalar(String singular, String plural) {
        this.singular = singular;
        this.plural = plural;
    }

    @Override
    public String describe() {
        return singular;
    }

    @Override
    public String plural() {
        return plural;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
