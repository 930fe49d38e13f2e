package org.bilant.files.review;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.bilant.files.cells.Currencies;
import org.bilant.files.cells.RawRow;
import org.bilant.files.cells.ReadOptions;
import org.bilant.files.cells.Words;
import org.bilant.files.table.HeaderCell;
import org.bilant.files.table.LocatedColumn;
import org.bilant.files.table.ParsedRow;
import org.bilant.files.table.TableReader;
import org.bilant.host.BilantException;
import org.jspecify.annotations.Nullable;

/**
 * Stops the reading if a column that is not read could change a figure. The header says what the column may mean, and
 * its cells say whether it does: a "Coupon type" that is "Fixed" on every row changes nothing.
 */
final class ColumnGuard {
    private static final int SPELLINGS_REMEMBERED = 4096;
    private static final int LONGEST_TERM = 60;

    /** Under these headers, a price may as well be the market's as the one that was paid. */
    private static final List<String> ANY_PRICE = Words.keys("price, clean price, prix, cours, kurs, preis");

    private static final Vocabulary AMORTISATION = new Vocabulary("amortisation, amortization, amortissement");
    private static final Vocabulary STRAIGHT_LINE = new Vocabulary("straight line");

    private final TableReader table;
    private final ReadOptions options;
    private final List<Watch> watches = new ArrayList<>();

    /** The words of a cell, and what they could mean. */
    private record Spelling(List<String> words, List<Meaning> meanings) {}

    /** The first cell of a column that shows a meaning. */
    private record Finding(Meaning meaning, long row, String text, boolean stops) {}

    /** A guard over the columns that are not read. */
    ColumnGuard(TableReader table, List<HeaderCell> unread, ReadOptions options) {
        this.table = table;
        this.options = options;
        unread.forEach(this::watch);
        watchAmortisation();
    }

    /** Whether it has to {@link #look} at the rows, because the headers do not clear every column. */
    boolean needsRows() {
        return !watches.isEmpty();
    }

    void look(RawRow raw) {
        Supplier<ParsedRow> row = new LazyRow(raw);
        watches.forEach(watch -> watch.look(raw, row));
    }

    /**
     * Says what the rows have shown.
     *
     * @throws BilantException naming each column that could change a figure, and the ways out
     */
    void conclude(Consumer<String> notices) {
        List<String> problems = new ArrayList<>();
        for (Watch watch : watches) {
            Finding finding = watch.finding;
            if (finding != null) {
                (finding.stops() ? (Consumer<String>) problems::add : notices).accept(describe(watch.header, finding));
            }
        }
        if (!problems.isEmpty()) {
            throw new BilantException(String.join("\n  ", problems));
        }
    }

    private void watch(HeaderCell header) {
        List<String> words = Vocabulary.words(header.text());
        if (HeaderMeanings.HARMLESS.isIn(words)) {
            return;
        }
        if (table.has("index")) {
            HeaderMeanings.OF_A_FLOATER.stream()
                    .filter(meaning -> meaning.terms().isIn(words))
                    .forEach(meaning -> watches.add(new Watch(header, meaning, false)));
        }
        for (Meaning meaning : HeaderMeanings.ALL) {
            if (meaning.terms().isIn(words)) {
                if (!isSettled(meaning)) {
                    watches.add(new Watch(header, meaning, false));
                }
                return;
            }
        }
        boolean classifies = HeaderMeanings.TYPES.isIn(words) && !HeaderMeanings.OF_A_PARTY.isIn(words);
        if (classifies || !HeaderMeanings.NAMES.isIn(words)) {
            watches.add(new Watch(header, null, classifies || HeaderMeanings.isOfDealings(words)));
        }
    }

    /** "Amortisation" is the repayment of the nominal to a lender, and the spreading of a discount to an accountant. */
    private void watchAmortisation() {
        LocatedColumn plan = table.find("repayment");
        if (plan != null
                && AMORTISATION.is(Vocabulary.words(plan.header().text()))
                && !options.columns().containsKey("repayment")
                && !table.has("method")) {
            Meaning either = Meaning.of("", "", "", cell -> !cell.has("repayment", "constant"));
            watches.add(new Watch(plan.header(), either.as(Meaning.Kind.AMORTISATION), false));
        }
    }

    /** Whether the user has chosen between the columns that compete. */
    private boolean isSettled(Meaning meaning) {
        Map<String, String> chosen = options.columns();
        return switch (meaning.kind()) {
            case PRICE -> chosen.containsKey("price") || chosen.containsKey("cost");
            case NOMINAL, QUANTITY -> chosen.containsKey("nominal") || chosen.containsKey("quantity");
            case TERM, CALL, AMORTISATION -> false;
        };
    }

    private boolean stops(Meaning meaning, Evidence cell) {
        return switch (meaning.kind()) {
            case CALL -> "worst".equals(options.get("calls"));
            case AMORTISATION -> cell.says(STRAIGHT_LINE);
            case PRICE ->
                ANY_PRICE.contains(read("price", "cost").header().bareKey()) || RivalFigures.isFarFromPrice(cell);
            case TERM, NOMINAL, QUANTITY -> true;
        };
    }

    /** The column that is read for a figure; that of the id if the figure comes from a default. */
    private LocatedColumn read(String usual, String substitute) {
        LocatedColumn located = table.find(usual);
        return located != null
                ? located
                : Objects.requireNonNullElse(
                        table.find(substitute), table.columns().get(0));
    }

    private String describe(HeaderCell header, Finding finding) {
        String column = "column " + Words.quote(header.text());
        String cell = Words.quote(finding.text()) + " in row " + finding.row();
        Meaning meaning = finding.meaning();
        return switch (meaning.kind()) {
            case PRICE -> describePrice(header, column + " has " + cell, finding.stops());
            case NOMINAL, QUANTITY -> describeNominal(header, column + " has " + cell, meaning.kind());
            case AMORTISATION -> {
                String spread = options.spellColumn("method", header.text());
                yield finding.stops()
                        ? column + " has " + cell + ", which may say how the discount is spread or how the nominal is "
                                + "repaid; choose with " + spread + " or "
                                + options.spellColumn("repayment", header.text())
                        : Assumptions.sentence(
                                "the nominal is repaid in equal parts",
                                column + " has " + cell,
                                "if it means that the discount is spread in a straight line, add " + spread);
            }
            case TERM, CALL ->
                finding.stops()
                        ? column + " is not read, but could change the figures: " + cell + " may mean " + meaning.what()
                                + "; " + waysOut(header, meaning)
                        : Assumptions.sentence(
                                "no bond is repaid early",
                                column + " (" + cell + ") is not read",
                                "to amortise to a call, add " + options.spellColumn("call_date", "HEADER") + " and "
                                        + options.spell("calls", "worst"));
        };
    }

    private String waysOut(HeaderCell header, Meaning meaning) {
        String waive = "add " + options.spell("ignore", header.text()) + " to value the file without it";
        if (meaning.columns().isEmpty()) {
            return "correct or remove such rows, or " + waive;
        }
        return "give "
                + meaning.columns().stream().map(name -> "`" + name + "`").collect(Collectors.joining(" or "))
                + ", as in " + options.spellColumn(meaning.columns().get(0), "HEADER") + ", or " + waive;
    }

    private String describePrice(HeaderCell header, String found, boolean stops) {
        LocatedColumn price = read("price", "cost");
        String other = options.spellColumn("price", header.text()) + " for a price per 100, or "
                + options.spellColumn("cost", header.text()) + " for an amount";
        return stops
                ? found + ", which does not agree with " + price + ", and either could be what was paid; choose with "
                        + options.spellColumn(
                                price.column().name(), price.header().text()) + ", " + other
                : Assumptions.sentence(
                        price + " is what was paid",
                        "its header says so, although " + found,
                        "to read that one, add " + other);
    }

    private String describeNominal(HeaderCell header, String found, Meaning.Kind kind) {
        LocatedColumn nominal = read("nominal", "quantity");
        String read = nominal.header().text();
        return found + ", which does not agree with " + nominal + ", and either could be the nominal; choose with "
                + options.spellColumn(nominal.column().name(), read) + " or "
                + options.spellColumn("nominal", header.text())
                + (kind == Meaning.Kind.QUANTITY
                        ? ", or multiply them with " + options.spellColumn("quantity", header.text()) + " "
                                + options.spellColumn("denomination", read)
                        : "");
    }

    /** Reads a row only if a cell's meaning depends on the rest of it. */
    private final class LazyRow implements Supplier<ParsedRow> {
        private final RawRow raw;
        private @Nullable ParsedRow row;

        LazyRow(RawRow raw) {
            this.raw = raw;
        }

        @Override
        public ParsedRow get() {
            if (row == null) {
                row = table.sides().of(raw).mayDispose()
                        ? table.read(table.sides().unsigned(raw), column -> true)
                        : table.read(raw);
                if (table.sides().of(raw).disposes()) {
                    row.putIfEmpty("side", "sell");
                }
            }
            return row;
        }
    }

    /** Follows one column down the file. */
    private final class Watch {
        private final HeaderCell header;
        private final @Nullable Meaning headed;
        private final boolean classifies;
        private final Map<String, Spelling> spellings = new HashMap<>();
        private @Nullable Finding finding;

        /**
         * Watches for the meaning that the header has, or if it has none, for the meanings of the cells' own words.
         *
         * @param classifies whether a term counts anywhere in a cell, and not only as the whole of it
         */
        Watch(HeaderCell header, @Nullable Meaning headed, boolean classifies) {
            this.header = header;
            this.headed = headed;
            this.classifies = classifies;
        }

        void look(RawRow raw, Supplier<ParsedRow> row) {
            if ((finding != null && finding.stops()) || raw.isEmpty(header.index())) {
                return;
            }
            String text = raw.text(header.index());
            Spelling spelling = spelling(text);
            for (Meaning meaning : spelling.meanings()) {
                Evidence cell = new Evidence(text, spelling.words(), row);
                // A bad row is reported for its own fault, and gives no figure.
                if (!meaning.harmless().test(cell)
                        && !isInOtherCurrency(meaning, cell)
                        && row.get().problems().isEmpty()) {
                    boolean stops = stops(meaning, cell);
                    if (finding == null || (stops && !finding.stops())) {
                        finding = new Finding(meaning, raw.number(), text, stops);
                    }
                }
            }
        }

        /** A cost in the owner's own currency cannot be compared with the row's price. */
        private boolean isInOtherCurrency(Meaning meaning, Evidence cell) {
            return meaning.kind() == Meaning.Kind.PRICE
                    && Currencies.knownCode(header.unit()) != null
                    && cell.has("currency")
                    && !cell.has("currency", header.unit());
        }

        private Spelling spelling(String text) {
            if (text.chars().noneMatch(Character::isLetter)) {
                if (headed == null && text.equals("30/360")) {
                    return new Spelling(List.of(), CellMeanings.giving("basis"));
                }
                boolean figure = text.chars().anyMatch(Character::isDigit);
                return new Spelling(List.of(), figure && headed != null ? List.of(headed) : List.of());
            }
            Spelling known = spellings.get(text);
            if (known != null) {
                return known;
            }
            boolean room = spellings.size() < SPELLINGS_REMEMBERED;
            if (headed == null && !classifies && (!room || text.length() > LONGEST_TERM)) {
                // A column with so many different texts holds names or references.
                return new Spelling(List.of(), List.of());
            }
            List<String> words = Vocabulary.words(text);
            Spelling spelling = new Spelling(words, meanings(words));
            if (room && text.length() <= LONGEST_TERM) {
                spellings.put(text, spelling);
            }
            return spelling;
        }

        private List<Meaning> meanings(List<String> words) {
            if (CellMeanings.NOTHING.is(words)) {
                return List.of();
            }
            if (headed != null) {
                return List.of(headed);
            }
            if (CellMeanings.DISPOSAL_CODE.terms().is(words)
                    && HeaderMeanings.isOfDealings(Vocabulary.words(header.text()))) {
                return List.of(CellMeanings.DISPOSAL_CODE);
            }
            boolean anywhere =
                    (classifies || CellMeanings.MARKET_RATES.isIn(words)) && !CellMeanings.DENIAL.isIn(words);
            return CellMeanings.ALL.stream()
                    .filter(meaning -> anywhere
                            ? meaning.terms().isIn(words)
                            : meaning.terms().is(words))
                    .toList();
        }
    }
}
