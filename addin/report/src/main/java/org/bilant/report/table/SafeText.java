package org.bilant.report.table;

/** Makes users' text safe to show. */
public final class SafeText {
    private SafeText() {}

    /** Text on one line, with whatever could steer a terminal or reorder the line spelled out as an escape. */
    public static String line(String text) {
        return spellOut(text, false);
    }

    /** As {@link #line}, but keeps line feeds and tabs. */
    public static String lines(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (steers(text.charAt(i))) {
                return spellOut(text.replace("\r\n", "\n"), true);
            }
        }
        return text;
    }

    /** Whether a character is a control, or overrides the direction of writing. */
    public static boolean steers(char c) {
        return Character.isISOControl(c) || (c >= 0x2028 && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069);
    }

    /** The escape that Java and JSON share for a character. */
    private static String escape(char c) {
        return switch (c) {
            case '\n' -> "\\n";
            case '\r' -> "\\r";
            case '\t' -> "\\t";
            default -> "\\u" + Integer.toHexString(0x10000 | c).substring(1);
        };
    }

    private static String spellOut(String text, boolean keepLayout) {
        StringBuilder safe = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (steers(c) && !(keepLayout && (c == '\n' || c == '\t'))) {
                safe.append(escape(c));
            } else {
                safe.append(c);
            }
        }
        return safe.toString();
    }
}
