package org.bilant.files.table;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.bilant.host.BilantException;
import org.bilant.host.DataRow;

/** A column of ages, beside one or more columns of survivors or of death rates. */
final class MortalityLayout implements Layout {
    private static final String FIGURE = "figure";
    private static final String SURVIVORS = "survivors";
    private static final String DEATH_RATES = "death_rates";
    private static final NamedLayout AGES = new NamedLayout(
            Column.of("age", Column.Type.YEARS, "x, age x, attained age, alter").only(Column.Sign.NOT_NEGATIVE));
    private static final Column ALIVE =
            Column.of(SURVIVORS, Column.Type.NUMBER, "lx, l x, ix, lives, survivants, überlebende, lebende");
    private static final Column DYING = Column.of(
            DEATH_RATES,
            Column.Type.NUMBER,
            "qx, q, death rate, mortality rate, taux de mortalité, sterbewahrscheinlichkeit");
    private static final Column DERIVED = Column.of("dx", Column.Type.NUMBER, "px, ex, mx, tx, deaths, décès");

    private MortalityLayout() {}

    /** The rows of the chosen table: {@code age}, and {@code survivors} or {@code death_rate}. */
    static List<DataRow> read(Path file, ReadOptions options, Consumer<String> notices) throws IOException {
        try (TableReader table = TableReader.open(file, new MortalityLayout(), row -> {}, options, notices)) {
            List<Row> rows = table.readAll().stream()
                    .filter(row -> row.get(FIGURE) != null)
                    .sorted(Comparator.comparing(row -> number(row, "age")))
                    .toList();
            String column = areSurvivors(table.slots().get(1), rows, options, notices) ? SURVIVORS : "death_rate";
            return rows.stream()
                    .<DataRow>map(row ->
                            new PlainRow(row.number(), Map.of("age", number(row, "age"), column, number(row, FIGURE))))
                    .toList();
        }
    }

    private static boolean areSurvivors(Slot slot, List<Row> rows, ReadOptions options, Consumer<String> notices) {
        String stated = options.get("figures");
        if (stated != null || rows.isEmpty()) {
            return SURVIVORS.equals(stated);
        }
        if (slot.heading().rank(ALIVE) >= 0 || slot.heading().rank(DYING) >= 0) {
            return slot.heading().rank(ALIVE) >= 0;
        }
        BigDecimal first = number(rows.get(0), FIGURE);
        BigDecimal last = number(rows.get(rows.size() - 1), FIGURE);
        boolean survivors = first.compareTo(BigDecimal.ONE) >= 0 && last.compareTo(first) < 0;
        if (slot.heading().rank(DERIVED) >= 0
                || !(survivors || (last.compareTo(first) > 0 && last.compareTo(BigDecimal.ONE) <= 0))) {
            throw new BilantException(slot + " runs from " + first.toPlainString() + " to " + last.toPlainString()
                    + ", which looks like neither survivors nor death rates; add " + options.spellChoices("figures"));
        }
        notices.accept(slot + " is read as " + (survivors ? "survivors" : "death rates"));
        return survivors;
    }

    private static BigDecimal number(Row row, String column) {
        return (BigDecimal) Objects.requireNonNull(row.get(column));
    }

    @Override
    public int likeness(List<Heading> row, ReadOptions options) {
        return row.size() > 1 ? AGES.likeness(row, options) : 0;
    }

    @Override
    public List<Slot> bind(List<Heading> row, ReadOptions options) {
        Slot ages = AGES.bind(row, options).get(0);
        List<Heading> tables = new ArrayList<>(row);
        tables.remove(ages.heading());
        Column figures = Column.of(FIGURE, Column.Type.NUMBER, "")
                .only(Column.Sign.NOT_NEGATIVE)
                .orElse(Column.NOTHING);
        return List.of(ages, new Slot(figures, choose(tables, options)));
    }

    private static Heading choose(List<Heading> tables, ReadOptions options) {
        String wanted = options.get("table");
        List<Heading> chosen = wanted == null ? tables : NamedLayout.named(wanted, tables);
        // Columns such as lx, dx and qx are one table, written several ways.
        for (Column usual : List.of(DYING, ALIVE)) {
            List<Heading> named =
                    tables.stream().filter(heading -> heading.rank(usual) >= 0).toList();
            chosen = wanted == null && !named.isEmpty() ? named : chosen;
        }
        if (chosen.size() != 1) {
            throw new BilantException((wanted == null ? "the file has" : Words.quote(wanted) + " is not one of")
                    + " the tables " + Heading.list(tables) + "; choose, as in "
                    + options.spell("table", tables.get(0).text()));
        }
        return chosen.get(0);
    }

    @Override
    public String needs() {
        return "age and lx or qx";
    }
}
