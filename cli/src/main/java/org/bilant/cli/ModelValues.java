package org.bilant.cli;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.bilant.ValueType;
import org.bilant.ValueType.Category;
import org.bilant.money.Money;
import org.jspecify.annotations.Nullable;

/** Turns a model's values into cells and tables. */
final class ModelValues {
    private ModelValues() {}

    /** One value in one cell; a list or a record is written out as text. */
    static Cell cell(@Nullable Object value, ValueType declared) {
        if (value == null) {
            return Cell.BLANK;
        }
        ValueType type = declared.narrowedTo(value);
        if (value instanceof Double number) {
            return type.category() == Category.RATE ? new Cell.Rate(number) : new Cell.Num(number);
        } else if (value instanceof Money money) {
            return new Cell.Amount(money);
        } else if (value instanceof LocalDate date) {
            return new Cell.Date(date);
        }
        return value instanceof Boolean truth ? new Cell.Bool(truth) : new Cell.Text(type.format(value));
    }

    /** Whether the type is a record or a block that has fields. */
    static boolean hasFields(ValueType type) {
        return !type.fields().isEmpty();
    }

    /** A list as a table: a column for each field of its records, for each place of its lists, or else just one. */
    static Table table(List<?> entries, ValueType entry) {
        List<List<Cell>> rows = new ArrayList<>();
        if (hasFields(entry)) {
            Map<String, ValueType> fields = entry.fields();
            List<String> columns = fields.keySet().stream()
                    .filter(name ->
                            entries.isEmpty() || entries.stream().anyMatch(row -> ((Map<?, ?>) row).get(name) != null))
                    .toList();
            for (Object row : entries) {
                rows.add(columns.stream()
                        .map(name -> cell(((Map<?, ?>) row).get(name), fields.getOrDefault(name, entry)))
                        .toList());
            }
            return new Table(columns, rows);
        }
        if (entry.category() != Category.LIST) {
            entries.forEach(value -> rows.add(List.of(cell(value, entry))));
            return new Table(List.of("value"), rows);
        }
        int width =
                entries.stream().mapToInt(row -> ((List<?>) row).size()).max().orElse(0);
        for (Object each : entries) {
            List<?> row = (List<?>) each;
            rows.add(IntStream.range(0, width)
                    .mapToObj(i -> cell(i < row.size() ? row.get(i) : null, entry.entry()))
                    .toList());
        }
        return new Table(
                IntStream.rangeClosed(1, width).mapToObj(Integer::toString).toList(), rows);
    }
}
