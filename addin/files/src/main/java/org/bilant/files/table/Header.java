package org.bilant.files.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.bilant.host.BilantException;
import org.jspecify.annotations.Nullable;

/** The header of a table: where it is, and which columns it has. */
record Header(Sheet sheet, RawRow row, List<Slot> slots) {
    private static final int ROWS_SEARCHED = 200;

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

    /** A row with a date is data, even if it is the bond of a company named Total. */
    Role role(RawRow body) {
        if (hasFigure(body, Column.Type.DATE)) {
            return Role.DATA;
        }
        if (hasFigure(body, Column.Type.YEARS)) {
            return Label.of(body) == Label.TOTAL ? Role.TOTAL : Role.DATA;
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
        Label label = Label.of(body);
        // "Total 2.5% 2030" with a price is a holding that has lost its dates.
        return label == Label.TOTAL || (label == Label.EITHER && !hasFigure(body, Column.Type.PRICE))
                ? Role.TOTAL
                : Role.DATA;
    }

    /** Whether a row of data may as well be a total, which can show a mean term or a last date beside its sums. */
    boolean mayBeTotal(RawRow body) {
        return !hasFigure(body, Column.Type.PRICE)
                && Label.of(body) == (hasFigure(body, Column.Type.DATE) ? Label.TOTAL : Label.EITHER);
    }

    private boolean hasFigure(RawRow body, Column.Type type) {
        for (int i = 0; i < slots.size(); i++) {
            String text = slots.get(i).type() == type ? body.text(slots.get(i).index()) : "";
            for (int at = 0; at < text.length() && text.charAt(0) != '#'; at++) {
                if (Words.isDigit(text.charAt(at))) {
                    return true;
                }
            }
        }
        return false;
    }
}
