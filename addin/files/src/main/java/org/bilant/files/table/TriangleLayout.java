package org.bilant.files.table;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bilant.host.DataRow;

/** A triangle of claims: in long form, a row a figure; or in wide form, a row an origin and a column a development year. */
final class TriangleLayout implements Layout {
    private static final String DEVELOPMENT = "development";
    private static final Pattern NUMBERED = Pattern.compile("[\\p{L}\\h_.+]*(\\d{1,4})([.,]0)?[\\p{L}\\h]*");
    private static final Column ORIGIN = Column.of(
            "origin",
            Column.Type.YEARS,
            "origin year, accident year, ay, underwriting year, year, origine, survenance, année de survenance, exercice, "
                    + "année, anfalljahr, schadenjahr, jahr");
    private static final NamedLayout LONG = new NamedLayout(
            ORIGIN,
            Column.of(
                    DEVELOPMENT,
                    Column.Type.YEARS,
                    "development year, dev, lag, development lag, calendar year, développement, année de développement, "
                            + "déroulement, abwicklung, abwicklungsjahr, entwicklungsjahr"),
            Column.of(
                            "paid",
                            Column.Type.AMOUNT,
                            "value, values, amount, cumulative, cumulative paid, claims, montant, valeur, paiements, règlements, "
                                    + "cumul, betrag, wert, zahlungen")
                    .orElse(Column.NOTHING));

    private TriangleLayout() {}

    /** A row for each figure: {@code origin}, {@code development} and {@code paid}. */
    static List<DataRow> read(Path file, ReadOptions options, Consumer<String> notices) throws IOException {
        try (TableReader table = TableReader.open(file, new TriangleLayout(), row -> {}, options, notices)) {
            List<DataRow> figures = new ArrayList<>();
            for (Row row : table.readAll()) {
                if (!table.has(DEVELOPMENT)) {
                    table.slots().stream()
                            .skip(1)
                            .forEach(slot -> addFigure(row, slot.column().name(), figures));
                } else if (row.get("paid") != null) {
                    figures.add(row);
                }
            }
            return figures;
        }
    }

    private static void addFigure(Row row, String development, List<DataRow> figures) {
        Object paid = row.get(development);
        if (paid != null) {
            Map<String, Object> values = new HashMap<>(Map.of(DEVELOPMENT, new BigDecimal(development), "paid", paid));
            for (String column : List.of("origin", Row.CURRENCY)) {
                values.compute(column, (name, none) -> row.get(name));
            }
            figures.add(new PlainRow(row.number(), values));
        }
    }

    @Override
    public int likeness(List<Heading> row, ReadOptions options) {
        return Math.max(LONG.likeness(row, options), wide(row).size());
    }

    @Override
    public List<Slot> bind(List<Heading> row, ReadOptions options) {
        List<Slot> wide = wide(row);
        if (!wide.isEmpty()) {
            return wide;
        }
        Column paid = LONG.columns().get(2);
        List<Slot> slots =
                new ArrayList<>(new NamedLayout(ORIGIN, LONG.columns().get(1), paid.orElse("")).bind(row, options));
        // The column must be there, though its cells may be empty for the years to come.
        slots.set(2, new Slot(paid, slots.get(2).heading()));
        return slots;
    }

    /** The columns of a wide header: any corner, then numbers that rise evenly. Empty if the row is not one. */
    private static List<Slot> wide(List<Heading> row) {
        List<Slot> slots = new ArrayList<>();
        List<Integer> numbers = new ArrayList<>();
        for (Heading heading : row) {
            Matcher numbered = NUMBERED.matcher(heading.text());
            if (numbered.matches()) {
                numbers.add(Integer.parseInt(numbered.group(1)));
                slots.add(new Slot(
                        Column.of(numbered.group(1), Column.Type.AMOUNT, "").orElse(Column.NOTHING), heading));
            }
        }
        if (slots.size() < 2 || slots.get(0).index() == 0) {
            return List.of();
        }
        int step = numbers.get(1) - numbers.get(0);
        for (int i = 1; i < numbers.size(); i++) {
            if (step <= 0 || numbers.get(i) - numbers.get(i - 1) != step) {
                return List.of();
            }
        }
        int corner = slots.get(0).index() - 1;
        Heading origins = row.stream()
                .filter(heading -> heading.index() == corner || heading.rank(ORIGIN) >= 0)
                .findFirst()
                .orElse(Heading.of(corner, ""));
        slots.add(0, new Slot(ORIGIN, origins));
        return slots;
    }

    @Override
    public String needs() {
        return "origin, development and paid; or origin and the development years 1, 2, 3...";
    }
}
