package org.bilant.files.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.bilant.host.BilantException;
import org.jspecify.annotations.Nullable;

/** The header of a table: where it is, and which columns it has. */
record Header(Sheet sheet, RawRow row, List<Slot> slots) {
    private static final int ROWS_SEARCHED = 200;
    private static final Set<String> TOTALS = Set.copyOf(
            Words.keys(
                    "total, totals, totaux, subtotal, sub, sous, grand, sum, somme, summe, gesamt, gesamtsumme, zwischensumme, insgesamt"));

    /** What a row under the header is. */
    enum Role {
        DATA,
        /** Empty, a drawn line, or the header again. */
        FILLER,
        TOTAL,
        COMMENT
    }

    private record Candidate(Sheet sheet, RawRow row, int likeness) {}

    /** Looks through the top of one sheet. */
    private static final class Search {
        private final Sheet sheet;
        private final Layout layout;
        private final ReadOptions options;
        private int rows;
        private long weight;
        private @Nullable Candidate best;

        Search(Sheet sheet, Layout layout, ReadOptions options) {
            this.sheet = sheet;
            this.layout = layout;
            this.options = options;
        }

        /** Returns whether to go on. */
        boolean consider(RawRow row) {
            if (row.nextFilled(0) < 0) {
                return true;
            }
            int likeness = layout.likeness(Heading.all(row), options);
            if (likeness > (best == null ? 0 : best.likeness)) {
                best = new Candidate(sheet, row, likeness);
            }
            weight += row.weight();
            return ++rows < ROWS_SEARCHED && weight < RawRow.HEAVIEST;
        }
    }

    /** Finds the row that is most like the header, in any of the sheets. */
    static Header find(List<Sheet> sheets, Layout layout, ReadOptions options) throws IOException {
        List<Candidate> candidates = new ArrayList<>();
        List<BilantException> failures = new ArrayList<>();
        for (Sheet sheet : sheets) {
            Search search = new Search(sheet, layout, options);
            try {
                sheet.scan(search::consider);
            } catch (BilantException e) {
                // The wrong separator can make sound quotation marks look misplaced.
                failures.add(e);
            }
            if (search.best != null) {
                candidates.add(search.best);
            }
        }
        if (!failures.isEmpty()
                && (!sheets.get(0).name().isEmpty() || (candidates.isEmpty() && failures.size() == sheets.size()))) {
            throw failures.get(0);
        }
        if (candidates.isEmpty()) {
            throw new BilantException(
                    "no header was found: a row near the top must name the columns " + layout.needs());
        }
        candidates.sort(Comparator.comparingInt(Candidate::likeness).reversed());
        return choose(candidates, layout, options);
    }

    private static Header choose(List<Candidate> candidates, Layout layout, ReadOptions options) {
        List<Header> headers = new ArrayList<>();
        List<BilantException> failures = new ArrayList<>();
        for (Candidate candidate : candidates) {
            try {
                headers.add(
                        new Header(candidate.sheet, candidate.row, layout.bind(Heading.all(candidate.row), options)));
            } catch (BilantException e) {
                failures.add(e);
            }
        }
        if (headers.isEmpty()) {
            throw failures.get(0);
        }
        String sheet = headers.get(0).sheet.name();
        if (headers.size() > 1 && !sheet.isEmpty()) {
            throw new BilantException(
                    "the sheets " + names(headers.stream().map(Header::sheet).toList())
                            + " each hold such a table; choose, as in " + options.spell("sheet", sheet));
        }
        return headers.get(0);
    }

    static String names(List<Sheet> sheets) {
        return String.join(
                ", ", sheets.stream().map(sheet -> Words.quote(sheet.name())).toList());
    }

    /** Passes every row under the header to {@code visitor}. */
    void scanBody(Consumer<RawRow> visitor) throws IOException {
        sheet.scan(body -> {
            if (body.number() > row.number()) {
                visitor.accept(body);
            }
            return true;
        });
    }

    /** The headings of the columns that are not read. */
    List<Heading> unused() {
        return Heading.all(row).stream()
                .filter(heading -> slots.stream().noneMatch(slot -> slot.index() == heading.index()))
                .toList();
    }

    /** A row with a date, an age or a term is data, even if it is the bond of a company named Total. */
    Role role(RawRow body) {
        for (Slot slot : slots) {
            if (slot.type() == Column.Type.DATE || slot.type() == Column.Type.YEARS) {
                String text = body.text(slot.index());
                if (!text.isEmpty() && Words.isDigit(text.charAt(text.length() - 1)) && text.charAt(0) != '#') {
                    return Role.DATA;
                }
            }
        }
        int first = body.nextFilled(0);
        if (first < 0
                || slots.stream()
                        .allMatch(slot ->
                                body.text(slot.index()).equals(slot.heading().text()))
                || body.cells().stream()
                        .allMatch(cell -> cell.toString().chars().allMatch(c -> "-=_ ".indexOf(c) >= 0))) {
            return Role.FILLER;
        }
        if (body.cell(first) instanceof String text && text.startsWith("#") && body.nextFilled(first + 1) < 0) {
            return Role.COMMENT;
        }
        List<String> words = Words.split(body.text(first));
        boolean labelled = !words.isEmpty()
                && (TOTALS.contains(words.get(0)) || words.get(words.size() - 1).equals("total"));
        // "Total 2.5% 2030" with a price is a holding that has lost its dates.
        boolean priced = words.size() > 2
                && slots.stream().anyMatch(slot -> slot.type() == Column.Type.PRICE && !body.isEmpty(slot.index()));
        return labelled && !priced ? Role.TOTAL : Role.DATA;
    }
}
