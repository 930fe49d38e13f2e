package org.bilant.files.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.bilant.host.BilantException;

/** A table whose columns are known by their names, and come in any order. */
record NamedLayout(List<Column> columns) implements Layout {
    NamedLayout(Column... columns) {
        this(List.of(columns));
    }

    @Override
    public int likeness(List<Heading> row, ReadOptions options) {
        Map<String, String> mapped = options.columns();
        return (int) columns.stream()
                .filter(column -> !candidates(column, row, mapped).isEmpty())
                .count();
    }

    @Override
    public List<Slot> bind(List<Heading> row, ReadOptions options) {
        Map<String, String> mapped = options.columns();
        List<String> names = columns.stream().map(Column::name).toList();
        List<String> problems = new ArrayList<>();
        mapped.forEach((name, header) -> {
            if (!names.contains(name)) {
                problems.add(options.spellColumn(name, header) + " must name one of " + String.join(", ", names));
            }
        });
        List<Slot> slots = new ArrayList<>();
        for (Column column : columns) {
            List<Heading> found = candidates(column, row, mapped);
            if (found.size() == 1) {
                slots.add(new Slot(column, found.get(0)));
            } else if (found.size() > 1) {
                problems.add("`" + column.name() + "` could be any of " + Heading.list(found)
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
            throw new BilantException(String.join("\n  ", problems) + "\n  the columns are " + Heading.list(row));
        }
        return slots;
    }

    @Override
    public String needs() {
        List<String> required =
                columns.stream().filter(Column::isRequired).map(Column::name).toList();
        return required.isEmpty()
                ? "that it has, such as "
                        + String.join(", ", columns.stream().map(Column::name).toList())
                : String.join(", ", required);
    }

    /** The headings that the user's words name: exactly, or else but for case, accents and punctuation. */
    static List<Heading> named(String text, List<Heading> row) {
        List<Heading> exact =
                row.stream().filter(heading -> heading.text().equals(text)).toList();
        String key = Heading.of(0, text).key();
        return exact.isEmpty()
                ? row.stream().filter(heading -> heading.key().equals(key)).toList()
                : exact;
    }

    private static List<Heading> candidates(Column column, List<Heading> row, Map<String, String> mapped) {
        String header = mapped.get(column.name());
        if (header != null) {
            return named(header, row);
        }
        List<Heading> found = row.stream()
                .filter(heading -> heading.rank(column) >= 0)
                .filter(heading -> mapped.values().stream()
                        .noneMatch(taken -> named(taken, row).contains(heading)))
                .sorted(Comparator.comparingInt(heading -> heading.rank(column)))
                .toList();
        // Any label will do, so the best is taken; between two columns of figures only the user can choose.
        return column.type() == Column.Type.TEXT && found.size() > 1 ? found.subList(0, 1) : found;
    }
}
