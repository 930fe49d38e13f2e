package org.bilant.workbook;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.UnaryOperator;

/** Finds the function names in the text of a formula, and changes nothing else that the user wrote. */
final class FormulaText {
    /** POI's parser refuses a longer text constant. */
    private static final int LONGEST_CONSTANT = 255;

    private final String text;
    private final UnaryOperator<String> names;
    private final boolean forParser;
    private final StringBuilder out;
    private int at;

    private FormulaText(String text, UnaryOperator<String> names, boolean forParser) {
        this.text = text;
        this.names = names;
        this.forParser = forParser;
        this.out = new StringBuilder(text.length());
    }

    /** The formula with the name of each function that it calls replaced. */
    static String rename(String formula, UnaryOperator<String> names) {
        return new FormulaText(formula, names, false).rewrite();
    }

    /** As {@link #rename}, and with the constants that POI would refuse written in a way that it reads. */
    static String forParser(String formula, UnaryOperator<String> names) {
        return new FormulaText(formula, names, true).rewrite();
    }

    /** The names of the functions that the formula calls, as written. */
    static List<String> functions(String formula) {
        List<String> found = new ArrayList<>();
        rename(formula, name -> {
            found.add(name);
            return name;
        });
        return found;
    }

    private String rewrite() {
        while (at < text.length()) {
            int start = at;
            char c = text.charAt(at++);
            if (c == '"' || c == '\'') {
                skipQuoted(c);
                String quoted = text.substring(start, at);
                out.append(forParser && c == '"' ? inPieces(quoted) : quoted);
            } else if (c == '[') {
                skipBracketed();
                out.append(text, start, at);
            } else if (Character.isLetter(c) || c == '_' || c == '\\') {
                name(start);
            } else if (forParser && Character.isDigit(c) && startsExponent()) {
                out.append(c).append('E');
                at++;
            } else {
                out.append(c);
            }
        }
        return out.toString();
    }

    private void name(int start) {
        while (Character.isLetterOrDigit(peek(at)) || "._?\\".indexOf(peek(at)) >= 0) {
            at++;
        }
        int next = at;
        while (Character.isWhitespace(peek(next))) {
            next++;
        }
        // After an exclamation mark, it is a function of another file.
        boolean isCall = peek(next) == '(' && (start == 0 || text.charAt(start - 1) != '!');
        String name = text.substring(start, at);
        out.append(isCall ? names.apply(name) : name);
    }

    private boolean startsExponent() {
        char next = peek(at + 1);
        return peek(at) == 'e' && Character.isDigit(next == '-' || next == '+' ? peek(at + 2) : next);
    }

    private void skipQuoted(char quote) {
        while (at < text.length()) {
            if (text.charAt(at++) == quote) {
                if (peek(at) != quote) {
                    return;
                }
                at++;
            }
        }
    }

    private void skipBracketed() {
        int depth = 1;
        while (at < text.length() && depth > 0) {
            switch (text.charAt(at++)) {
                case '[' -> depth++;
                case ']' -> depth--;
                case '\'' -> at = Math.min(at + 1, text.length());
                default -> {}
            }
        }
    }

    private static String inPieces(String quoted) {
        if (quoted.length() <= LONGEST_CONSTANT + 2 || !quoted.endsWith("\"")) {
            return quoted;
        }
        String value = quoted.substring(1, quoted.length() - 1).replace("\"\"", "\"");
        StringJoiner pieces = new StringJoiner("\"&\"", "(\"", "\")");
        for (int from = 0; from < value.length(); from += LONGEST_CONSTANT) {
            pieces.add(value.substring(from, Math.min(value.length(), from + LONGEST_CONSTANT))
                    .replace("\"", "\"\""));
        }
        return pieces.toString();
    }

    private char peek(int index) {
        return index < text.length() ? text.charAt(index) : '\0';
    }
}
