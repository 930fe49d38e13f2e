package org.bilant.files.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.bilant.columns.ColumnType;
import org.bilant.columns.FileColumn;
import org.bilant.files.cells.ReadOptions;
import org.bilant.files.cells.Words;
import org.bilant.host.BilantException;

/** A table whose columns are known by their names, and come in any order. */
public record NamedLayout(List<ColumnMatcher> matchers) implements TableLayout {
    public static NamedLayout of(List<FileColumn> columns) {
        return new NamedLayout(columns.stream().map(ColumnMatcher::of).toList());
    }

    private Stream<FileColumn> declared() {
        return matchers.stream().map(ColumnMatcher::column);
    }

    @Override
    public int score(List<HeaderCell> row, ReadOptions options) {
        Map<String, String> mapped = options.columns();
        return (int) matchers.stream()
                .filter(matcher -> !candidates(matcher, row, mapped).isEmpty())
                .count();
    }

    @Override
    public List<LocatedColumn> bind(List<HeaderCell> row, ReadOptions options) {
        Map<String, String> mapped = options.columns();
        List<String> names = declared().map(FileColumn::name).toList();
        List<String> problems = new ArrayList<>();
        mapped.forEach((name, header) -> {
            if (!names.contains(name)) {
                problems.add(options.spellColumn(name, header) + " must name one of " + String.join(", ", names));
            }
        });
        List<LocatedColumn> columns = new ArrayList<>();
        for (ColumnMatcher matcher : matchers) {
            FileColumn column = matcher.column();
            List<HeaderCell> found = candidates(matcher, row, mapped);
            if (found.size() == 1) {
                columns.add(new LocatedColumn(column, found.get(0)));
            } else if (found.size() > 1) {
                problems.add("`" + column.name() + "` could be any of " + HeaderCell.list(found)
                        + "; rename the others, or choose, as in "
                        + options.spellColumn(column.name(), found.get(0).text()));
            } else if (mapped.containsKey(column.name())) {
                problems.add("there is no column " + Words.quote(mapped.get(column.name())));
            } else if (column.isRequired()) {
                problems.add("no column is recognised as `" + column.name() + "`; name it with "
                        + options.spellColumn(column.name(), "HEADER"));
            }
        }
        if (!problems.isEmpty()) {
            throw new BilantException(String.join("\n  ", problems) + "\n  the columns are " + HeaderCell.list(row));
        }
        return columns;
    }

    @Override
    public String needs() {
        List<String> required =
                declared().filter(FileColumn::isRequired).map(FileColumn::name).toList();
        return required.isEmpty()
                ? "that it has, such as "
                        + String.join(", ", declared().map(FileColumn::name).toList())
                : String.join(", ", required);
    }

    /** The header cells with this text. If none has it exactly, case, accents and punctuation are ignored. */
    public static List<HeaderCell> named(String text, List<HeaderCell> row) {
        List<HeaderCell> exact =
                row.stream().filter(header -> header.text().equals(text)).toList();
        String key = HeaderCell.of(0, text).key();
        return exact.isEmpty()
                ? row.stream().filter(header -> header.key().equals(key)).toList()
                : exact;
    }

    private static List<HeaderCell> candidates(
            ColumnMatcher matcher, List<HeaderCell> row, Map<String, String> mapped) {
        FileColumn column = matcher.column();
        String chosen = mapped.get(column.name());
        if (chosen != null) {
            return named(chosen, row);
        }
        List<HeaderCell> found = new ArrayList<>();
        for (HeaderCell header : row) {
            if (matcher.matches(header)
                    && mapped.values().stream()
                            .noneMatch(taken -> named(taken, row).contains(header))) {
                found.add(header);
            }
        }
        if (found.size() > 1) {
            found.sort(Comparator.comparingInt(matcher::rank));
        }
        // If two columns could be the id, either will do and the better match is taken. Between two columns of
        // figures, only the user can choose.
        return column.type() == ColumnType.TEXT && found.size() > 1 ? found.subList(0, 1) : matcher.rivals(found);
    }
}
