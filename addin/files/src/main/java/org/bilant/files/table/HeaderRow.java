package org.bilant.files.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.bilant.columns.ColumnType;
import org.bilant.files.cells.RawRow;
import org.bilant.files.cells.ReadOptions;
import org.bilant.files.cells.Sheet;
import org.bilant.files.cells.Words;
import org.bilant.host.BilantException;
import org.jspecify.annotations.Nullable;

/**
 * The header of a table: where it is, and which columns it has.
 *
 * @param lines the rows of the file over which it is written, which {@code row} joins
 * @param declared as {@link TableLayout#isDeclared}
 */
record HeaderRow(Sheet sheet, RawRow row, List<RawRow> lines, List<LocatedColumn> columns, boolean declared) {
    private static final int ROWS_SEARCHED = 200;

    /** What a row under the header is. */
    enum Role {
        DATA,
        /** An empty row, a line of dashes, or a repetition of the header. */
        FILLER,
        TOTAL,
        COMMENT,
        FOOTNOTE,
        /** The name of a section, such as "Government bonds". */
        HEADING,
        CASH
    }

    private record Candidate(Sheet sheet, RawRow row, List<RawRow> lines, int score) {}

    /** Looks through the top of one sheet. */
    private static final class Search {
        private final Sheet sheet;
        private final TableLayout layout;
        private final ReadOptions options;
        /** The last rows, as far as they could be the lines of one header. */
        private final List<RawRow> stack = new ArrayList<>();

        private int rows;
        private long footprint;
        private @Nullable Candidate best;

        Search(Sheet sheet, TableLayout layout, ReadOptions options) {
            this.sheet = sheet;
            this.layout = layout;
            this.options = options;
        }

        /** Returns whether to go on. */
        boolean consider(RawRow row) {
            if (row.nextFilled(0) < 0) {
                stack.clear();
                return true;
            }
            int score = cannotBeBest(row) ? 0 : layout.score(HeaderCell.all(row), options);
            if (score > (best == null ? 0 : best.score)) {
                best = new Candidate(sheet, row, List.of(row), score);
            }
            considerStack(row);
            footprint += row.footprint();
            return ++rows < ROWS_SEARCHED && footprint < RawRow.MAX_CHARACTERS;
        }

        /** Most rows under a header have too few words to name as many columns, even if each word named two. */
        private boolean cannotBeBest(RawRow row) {
            if (best == null || !layout.stacks()) {
                return false;
            }
            int words = 0;
            for (int at = row.nextFilled(0); at >= 0; at = row.nextFilled(at + 1)) {
                words += !row.isPackedFigure(at) && hasLetter(row.text(at)) ? 1 : 0;
            }
            return 2 * words <= best.score && options.columns().isEmpty();
        }

        private static boolean hasLetter(String text) {
            for (int at = 0; at < text.length(); at++) {
                if (Character.isLetter(text.charAt(at))) {
                    return true;
                }
            }
            return false;
        }

        /** Tries the row as the last line of a header. What stands above a header always counts, as it may qualify it. */
        private void considerStack(RawRow row) {
            if (!stack.isEmpty()
                    && stack.get(stack.size() - 1).number() + 1 < row.number()
                    && !sheet.name().isEmpty()) {
                stack.clear();
            }
            if (!layout.stacks() || !StackedHeader.mayHold(row)) {
                stack.clear();
                return;
            }
            if (stack.size() == 1 && StackedHeader.isTitle(stack.get(0), row)) {
                stack.clear();
            }
            stack.add(row);
            if (stack.size() > StackedHeader.MOST_ROWS) {
                stack.remove(0);
            }
            if (stack.size() < 2) {
                return;
            }
            RawRow joined =
                    StackedHeader.join(stack, text -> layout.score(List.of(HeaderCell.of(0, text)), options) > 0);
            int score = layout.score(HeaderCell.all(joined), options);
            boolean extendsBest = best != null
                    && stack.containsAll(best.lines)
                    && (best.lines.contains(row) || (score == best.score && !isUnderUnread(row, best.row)));
            if (score > (best == null ? 0 : best.score) || (score > 0 && extendsBest)) {
                best = new Candidate(sheet, joined, List.copyOf(stack), score);
            }
        }

        /** Whether a row has no text under any column that is recognised, and so is not a line of units. */
        private boolean isUnderUnread(RawRow row, RawRow header) {
            List<HeaderCell> above = HeaderCell.all(header).stream()
                    .filter(cell -> !row.isEmpty(cell.index()))
                    .toList();
            return layout.score(above, options) == 0;
        }
    }

    /** Finds the row that is most like the header, in any of the sheets. */
    static HeaderRow find(List<Sheet> sheets, TableLayout layout, ReadOptions options) throws IOException {
        List<Candidate> candidates = new ArrayList<>();
        List<BilantException> failures = new ArrayList<>();
        for (Sheet sheet : sheets) {
            Search search = new Search(sheet, layout, options);
            try {
                sheet.scan(search::consider);
            } catch (BilantException e) {
                // Under the wrong separator, correct quotation marks can look misplaced, so the others are still tried.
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
        candidates.sort(Comparator.comparingInt(Candidate::score).reversed());
        return choose(candidates, layout, options);
    }

    private static HeaderRow choose(List<Candidate> candidates, TableLayout layout, ReadOptions options) {
        List<HeaderRow> headers = new ArrayList<>();
        List<BilantException> failures = new ArrayList<>();
        for (Candidate candidate : candidates) {
            try {
                headers.add(new HeaderRow(
                        candidate.sheet,
                        candidate.row,
                        candidate.lines,
                        layout.bind(HeaderCell.all(candidate.row), options),
                        layout.isDeclared()));
            } catch (BilantException e) {
                failures.add(e);
            }
        }
        if (headers.isEmpty()) {
            throw failures.get(0);
        }
        String sheet = headers.get(0).sheet.name();
        if (headers.size() > 1 && !sheet.isEmpty()) {
            throw new BilantException("the sheets "
                    + Sheet.names(headers.stream().map(HeaderRow::sheet).toList())
                    + " each hold such a table; choose, as in " + options.spell("sheet", sheet));
        }
        return headers.get(0);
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

    /** The headers of the columns that are not read. */
    List<HeaderCell> unused() {
        return HeaderCell.all(row).stream()
                .filter(header -> columns.stream().noneMatch(located -> located.index() == header.index()))
                .toList();
    }

    /**
     * Says what a row under the header is. A row with a date is always data, so that a bond of a company named Total is
     * not dropped.
     */
    Role role(RawRow body) {
        if (declared) {
            return DeclaredRoles.role(body, row, columns);
        }
        Role role = roleByFigures(body);
        return role == Role.DATA ? SideLine.role(body, columns) : role;
    }

    private Role roleByFigures(RawRow body) {
        if (hasFigure(body, ColumnType.DATE)) {
            return Role.DATA;
        }
        if (hasFigure(body, ColumnType.YEARS)) {
            return TotalLabel.of(body) == TotalLabel.TOTAL ? Role.TOTAL : Role.DATA;
        }
        int first = body.nextFilled(0);
        if (first < 0
                || (lines.size() > 1 && lines.stream().anyMatch(line -> repeats(body, line)))
                || columns.stream()
                        .allMatch(located -> body.text(located.index())
                                .equals(located.header().text()))
                || body.cells().stream()
                        .allMatch(cell -> cell.toString().chars().allMatch(c -> "-=_ ".indexOf(c) >= 0))) {
            return Role.FILLER;
        }
        if (body.cell(first) instanceof String text && text.startsWith("#") && body.nextFilled(first + 1) < 0) {
            return Role.COMMENT;
        }
        TotalLabel label = TotalLabel.of(body);
        // "Total 2.5% 2030" with a price is a holding that has lost its dates.
        return label == TotalLabel.TOTAL || (label == TotalLabel.EITHER && !hasFigure(body, ColumnType.PRICE))
                ? Role.TOTAL
                : Role.DATA;
    }

    /**
     * Whether a row that {@link #role} takes for data could also be a total. A total can show a mean term or a last
     * date beside its sums, so a row labelled "Total SA" could be either, and is refused.
     */
    boolean mayBeTotal(RawRow body) {
        if (declared) {
            return DeclaredRoles.mayBeTotal(body);
        }
        return !hasFigure(body, ColumnType.PRICE)
                && TotalLabel.of(body) == (hasFigure(body, ColumnType.DATE) ? TotalLabel.TOTAL : TotalLabel.EITHER);
    }

    private static boolean repeats(RawRow body, RawRow line) {
        return IntStream.range(0, Math.max(body.width(), line.width()))
                .allMatch(at -> body.text(at).equals(line.text(at)));
    }

    private boolean hasFigure(RawRow body, ColumnType type) {
        for (int i = 0; i < columns.size(); i++) {
            LocatedColumn located = columns.get(i);
            if (located.type() != type) {
                continue;
            } else if (body.isPackedFigure(located.index())) {
                return true;
            }
            String text = body.text(located.index());
            for (int at = 0; at < text.length() && text.charAt(0) != '#'; at++) {
                if (Words.isDigit(text.charAt(at))) {
                    return true;
                }
            }
        }
        return false;
    }
}
