package org.bilant.files.table;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.bilant.columns.ColumnType;
import org.bilant.files.cells.Currencies;
import org.bilant.files.cells.NumberText;
import org.bilant.files.cells.RawRow;
import org.bilant.files.cells.Words;

/**
 * Recognises the lines that a statement prints among its holdings: footnotes, the headings of sections, and cash. A
 * row is one of those only if its words say so. Any other incomplete row may be a holding, and is refused as a bad row.
 */
final class SideLine {
    private static final Pattern MARK =
            Pattern.compile("(?s)([*†‡]+|[(\\[]?(\\d\\d?|[a-z])[)\\]]|[¹²³⁴⁵⁶⁷⁸⁹]\\)?)\\h*\\p{L}.*");
    private static final Pattern OPENING = Pattern.compile("(?isu)(©|(foot)?notes?( \\d)?\\h*(:|$)|"
            + "(sources?|quellen?|remarques?|nota|n\\.?b\\.?|hinweise?|anmerkung(en)?|fu(ß|ss)noten?|stand|stichtag|"
            + "report date|run date|date d'édition)\\h*:|(page|seite) \\d|(disclaimer|copyright|confidential|"
            + "confidentiel|vertraulich|avertissement|haftungsausschluss|generated|printed|exported|as of|end of|"
            + "(édité|généré|imprimé) le|fin d[ue]|erstellt|gedruckt|ende de[rs])(?!\\p{L})).*");
    private static final Pattern SCALE = Pattern.compile("(?iu)(?<![\\p{L}\\d])(?<!\\d[.,' ])(thousands?|millions?|"
            + "milliers?|tausend|millionen|tsd|mio|[kmt](eur|usd|chf|gbp|€)|000s?)(?![\\p{L}\\d])");
    /** A figure after a separator. Several show a row that was written with another separator than the file's. */
    private static final Pattern FIELDS = Pattern.compile("(?s)([;|\\t]|(?<!\\d),|,(?=\\d{4}))\"?\\d");

    private static final Set<String> OF_SENTENCES = words("is, are, was, were, has, have, been, not, this, these, "
            + "shown, based, include, includes, exclude, excludes, provided, please, as, est, sont, ne, pas, ce, cette, "
            + "ces, hors, ist, sind, wird, werden, wurde, wurden, nicht, diese, dieser, keine, ohne");
    private static final Set<String> SECTIONS = words("bonds, securities, loans, treasuries, corporates, income, "
            + "obligations, emprunts, titres, anleihen, renten, wertpapiere, staatsanleihen, unternehmensanleihen, "
            + "pfandbriefe, schuldverschreibungen");
    private static final Set<String> BESIDE_SECTIONS = words("government, corporate, sovereign, municipal, covered, "
            + "agency, fixed, rate, debt, other, and, d, de, à, et, état, états, entreprise, entreprises, taux, fixe, "
            + "privées, souveraines, autres, festverzinsliche, öffentliche, sonstige, und");
    private static final Set<String> CASH = words("cash, liquidity, liquidités, liquidité, espèces, trésorerie, "
            + "disponibilités, caisse, compte, kasse, kassenbestand, barbestand, bargeld, barmittel, liquidität, "
            + "liquide, flüssige, bankguthaben, kontoguthaben, guthaben, kontokorrent, kontokorrentkonto, girokonto, "
            + "verrechnungskonto, kontostand, konto, account");
    private static final Set<String> BESIDE_CASH = words("and, at, in, on, hand, bank, current, balance, balances, "
            + "equivalent, equivalents, net, uninvested, position, us, dollar, dollars, sterling, et, en, de, courant, "
            + "banque, bancaire, solde, équivalents, und, mittel, saldo, laufendes");
    private static final Set<String> NO_DATE = words(", na, nd, ka, none, null");

    private SideLine() {}

    private static Set<String> words(String list) {
        return Set.copyOf(Words.keys(list));
    }

    /** Whether a text says that amounts are in thousands or millions, which must never be passed over. */
    static boolean namesScale(String text) {
        return SCALE.matcher(text).find();
    }

    /** The role of a footnote, a heading or a line of cash, and {@code DATA} for any other row. */
    static HeaderRow.Role role(RawRow row, List<LocatedColumn> columns) {
        int first = row.nextFilled(0);
        if (first < 0) {
            return HeaderRow.Role.DATA;
        }
        if (row.nextFilled(first + 1) >= 0) {
            // Nearly every row leaves here: it has a maturity, or the table is not one of holdings.
            String maturity = maturity(row, columns);
            if (!maturity.isEmpty() && Words.isDigit(maturity.charAt(0))) {
                return HeaderRow.Role.DATA;
            }
            if (NO_DATE.contains(Words.key(maturity)) && isCash(row, columns)) {
                return HeaderRow.Role.CASH;
            }
        }
        String text = sentence(row, first);
        if (text.isEmpty() || namesScale(text) || FIELDS.matcher(text).results().count() > 2) {
            return HeaderRow.Role.DATA;
        }
        if (consistsOf(text, SECTIONS, BESIDE_SECTIONS, false) || consistsOf(text, CASH, BESIDE_CASH, false)) {
            return HeaderRow.Role.HEADING;
        }
        return isFootnote(text) ? HeaderRow.Role.FOOTNOTE : HeaderRow.Role.DATA;
    }

    /** The text of the maturity; just a digit if it is surely a figure, or if the table has no such column. */
    private static String maturity(RawRow row, List<LocatedColumn> columns) {
        for (int i = 0; i < columns.size(); i++) {
            if (columns.get(i).column().name().equals("maturity")) {
                int index = columns.get(i).index();
                return !row.isPackedFigure(index) && row.cell(index) instanceof String text ? text : "0";
            }
        }
        return "0";
    }

    /** The row as one text, if it is a single cell, a label and its text, or prose that was split at its commas. */
    private static String sentence(RawRow row, int first) {
        if (!(row.cell(first) instanceof String start)) {
            return "";
        }
        List<String> parts = new ArrayList<>(List.of(start));
        for (int at = row.nextFilled(first + 1); at >= 0; at = row.nextFilled(at + 1)) {
            boolean labelled = parts.size() == 1
                    && (start.endsWith(":")
                            || (start.length() <= 4 && MARK.matcher(start + "a").matches()));
            boolean continued = row.cells().get(at) instanceof String text
                    && text.length() > 1
                    && text.charAt(0) == ' '
                    && Character.isLetter(text.charAt(1));
            if (at != first + parts.size() || !(labelled || continued)) {
                return "";
            }
            parts.add(row.text(at));
        }
        return String.join(" ", parts);
    }

    private static boolean isFootnote(String text) {
        if (OPENING.matcher(text.replaceFirst("^[-=*\\h]+", "")).matches()) {
            return true;
        }
        List<String> words = List.of(text.split("\\s+", -1));
        long lowerCase = words.stream()
                .filter(word -> word.length() > 1 && Character.isLowerCase(word.charAt(0)))
                .count();
        boolean verb = Words.split(text).stream().anyMatch(OF_SENTENCES::contains);
        if (MARK.matcher(text).matches()) {
            // "* Alder 3% 2030" may be a holding that is marked for a footnote.
            return verb || lowerCase > 0 || text.chars().skip(3).noneMatch(Character::isDigit);
        }
        return words.size() >= 4
                && !text.contains("%")
                && (verb ? lowerCase > 0 : (lowerCase > 2 && text.endsWith(".")));
    }

    /**
     * Whether a row without a maturity is cash. Its id must say so, or else another cell in a row without any date,
     * since a bill can be classed as "Cash equivalents". A price other than par shows a security.
     */
    private static boolean isCash(RawRow row, List<LocatedColumn> columns) {
        boolean named = false;
        boolean dated = false;
        boolean earning = false;
        for (LocatedColumn located : columns) {
            String text = row.text(located.index());
            if (located.type() == ColumnType.PRICE && !isOneOf(text, 0, 1, 100)) {
                return false;
            }
            named |= located.column().name().equals("id") && consistsOf(text, CASH, BESIDE_CASH, true);
            dated |= located.type() == ColumnType.DATE && text.chars().anyMatch(Character::isDigit);
            earning |= located.type() == ColumnType.RATE && !isOneOf(text, 0);
        }
        return named
                || (!dated
                        && !earning
                        && row.cells().stream()
                                .anyMatch(cell ->
                                        cell instanceof String text && consistsOf(text, CASH, BESIDE_CASH, true)));
    }

    /** Whether a cell has no figure, or one of these. */
    private static boolean isOneOf(String text, int... figures) {
        NumberText number = NumberText.of(text.replace(',', '.'));
        if (number == null) {
            return true;
        }
        BigDecimal value = number.value('.', false);
        for (int figure : figures) {
            if (value != null && value.compareTo(BigDecimal.valueOf(figure)) == 0) {
                return true;
            }
        }
        return false;
    }

    /** Whether a text has one of the main words, and otherwise only words that go with them. */
    private static boolean consistsOf(String text, Set<String> main, Set<String> beside, boolean ofAccount) {
        List<String> words = Words.split(text);
        return words.stream().anyMatch(main::contains)
                && words.stream()
                        .allMatch(word -> main.contains(word)
                                || beside.contains(word)
                                || (ofAccount && (Currencies.knownCode(word) != null || word.matches("\\d{5,}"))));
    }
}
