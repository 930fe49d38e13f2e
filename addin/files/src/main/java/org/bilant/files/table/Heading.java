package org.bilant.files.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * One cell of a header.
 *
 * @param index of its column, from 0
 * @param key of the whole text
 * @param bareKey of the text without its unit. A unit that is not known, such as "thousands", stays in the key, so
 *     that the column is not recognised and its figures are not misread.
 * @param unit {@code %}, {@code ‰}, a currency code, or empty
 */
record Heading(int index, String text, String key, String bareKey, String unit) {
    private static final Set<String> PERCENT = Set.copyOf(Words.keys("pct, percent, pourcent, pourcentage, prozent"));
    private static final Set<String> PER_MILLE = Set.copyOf(Words.keys("mille, permille, promille"));
    private static final Set<String> NOISE = Set.copyOf(Words.keys(
            "in, en, per, par, pro, pour, 100, p, a, pa, year, years, an, ans, années, jahr, jahre, jahren, clean,"
                    + " dd, mm, yy, yyyy, jj, aa, aaaa, tt, jjjj, yyyymmdd"));

    /** The cells of a row that are not empty. */
    static List<Heading> all(RawRow row) {
        List<Heading> headings = new ArrayList<>();
        for (int at = row.nextFilled(0); at >= 0; at = row.nextFilled(at + 1)) {
            headings.add(of(at, row.text(at)));
        }
        return headings;
    }

    static Heading of(int index, String text) {
        List<String> words = Words.split(text.replace("€", " EUR ").replace("£", " GBP "));
        String unit = text.contains("%") ? "%" : text.contains("‰") ? "‰" : "";
        int end = words.size();
        for (; end > 1; end--) {
            String word = words.get(end - 1);
            if (PERCENT.contains(word)) {
                unit = "%";
            } else if (PER_MILLE.contains(word)) {
                unit = "‰";
            } else if (!NOISE.contains(word)) {
                String currency = Currencies.knownCode(word);
                if (currency == null) {
                    break;
                }
                unit = currency;
            }
        }
        return new Heading(index, text, Words.key(words), Words.key(words.subList(0, end)), unit);
    }

    /** The place of this heading among a column's headers, or -1. */
    int rank(Column column) {
        int rank = column.headers().indexOf(key);
        return rank >= 0 ? rank : column.headers().indexOf(bareKey);
    }

    static String list(List<Heading> headings) {
        return String.join(
                ", ",
                headings.stream()
                        .limit(30)
                        .map(heading -> Words.quote(heading.text))
                        .toList());
    }
}
