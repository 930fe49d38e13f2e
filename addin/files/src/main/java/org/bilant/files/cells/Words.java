package org.bilant.files.cells;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Compares headers and words whatever their case, accents and punctuation, and quotes them in messages. */
public final class Words {
    private static final Set<String> LINKS = Set.of("d", "de", "du", "des", "l", "la", "le", "of", "the", "der");
    private static final String ACCENTED = "àâäçéèêëîïôöùûüß";
    private static final String UNACCENTED = "aaaceeeeiioouuuß";
    private static final int LONGEST_QUOTE = 60;

    private Words() {}

    /** The runs of letters and digits in a text, in lower case and without accents; ä and ae both become a. */
    public static List<String> split(String text) {
        char[] plain = lowerCase(text);
        List<String> words = new ArrayList<>();
        int length = 0;
        for (char c : plain) {
            // The words are gathered at the start of the same array, which has been read already.
            if ((c >= 'a' && c <= 'z') || (c != ' ' && Character.isLetterOrDigit(c))) {
                char last = length == 0 ? ' ' : plain[length - 1];
                if (c != 'e' || (last != 'a' && last != 'o' && last != 'u')) {
                    plain[length++] = c;
                }
            } else if (length > 0 && (c == ' ' || Character.getType(c) != Character.NON_SPACING_MARK)) {
                words.add(new String(plain, 0, length));
                length = 0;
            }
        }
        if (length > 0) {
            words.add(new String(plain, 0, length));
        }
        return words;
    }

    /** The letters in lower case, with their accents gone or set apart. Java's normaliser is slow to load, so it comes last. */
    private static char[] lowerCase(String text) {
        char[] letters = text.toCharArray();
        for (int i = 0; i < letters.length; i++) {
            char c = letters[i];
            if (c >= 'A' && c <= 'Z') {
                letters[i] = (char) (c - 'A' + 'a');
            } else if (c >= 0x80) {
                int usual = ACCENTED.indexOf(c);
                if (usual < 0) {
                    return Normalizer.normalize(text, Normalizer.Form.NFKD)
                            .toLowerCase(Locale.ROOT)
                            .toCharArray();
                }
                letters[i] = UNACCENTED.charAt(usual);
            }
        }
        return letters;
    }

    /** What two spellings of one name have in common: "Date d'achat" and "DATE_ACHAT" have the same key. */
    public static String key(String text) {
        return key(split(text));
    }

    public static String key(List<String> words) {
        if (words.size() == 1) {
            return words.get(0);
        }
        StringBuilder key = new StringBuilder();
        for (String word : words) {
            if (!LINKS.contains(word)) {
                key.append(word);
            }
        }
        return key.toString();
    }

    /** The keys of a list of spellings separated by commas. */
    public static List<String> keys(String spellings) {
        return List.of(spellings.split(",", -1)).stream().map(Words::key).toList();
    }

    /** The text without the spaces around it, no-break and zero-width ones included. */
    public static String trim(String text) {
        int from = 0;
        int to = text.length();
        if (to == 0 || (isVisibleAscii(text.charAt(0)) && isVisibleAscii(text.charAt(to - 1)))) {
            return text;
        }
        while (from < to && isSpace(text.charAt(from))) {
            from++;
        }
        while (from < to && isSpace(text.charAt(to - 1))) {
            to--;
        }
        return text.substring(from, to);
    }

    static boolean isSpace(char c) {
        return c < 0x80 ? c == ' ' || (c >= '\t' && c <= '\r') : Character.isSpaceChar(c) || c == 0xFEFF || c == 0x200B;
    }

    private static boolean isVisibleAscii(char c) {
        return c > ' ' && c < 0x80;
    }

    public static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    /** A value in quotation marks, on one line, and cut short if it is long. */
    public static String quote(Object value) {
        String text = value.toString().replace("\n", "\\n");
        return '"' + (text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text) + '"';
    }
}
