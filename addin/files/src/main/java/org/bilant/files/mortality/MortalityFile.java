package org.bilant.files.mortality;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.bilant.files.cells.ReadOptions;
import org.bilant.files.cells.Sheet;
import org.bilant.files.cells.Words;
import org.bilant.files.csv.CsvSheet;
import org.bilant.files.table.FileSheets;
import org.bilant.host.BilantException;
import org.bilant.host.DataRow;
import org.jspecify.annotations.Nullable;

/** Finds the tables of a mortality file among its sheets, and keeps those of the sex and the generation asked for. */
public final class MortalityFile {
    /** The figures of one sheet, and what is to be said of how they were read. */
    private record Reading(List<Figure> figures, List<String> notices) {}

    private final Path file;
    private final ReadOptions options;
    private final Consumer<String> notices;

    private MortalityFile(Path file, ReadOptions options, Consumer<String> notices) {
        this.file = file;
        this.options = options;
        this.notices = notices;
    }

    /** The rows that {@link org.bilant.host.Resolver#rows} describes. */
    public static List<DataRow> read(Path file, ReadOptions options, Consumer<String> notices) throws IOException {
        MortalityFile reader = new MortalityFile(file, options, notices);
        List<Figure> figures = Xtbml.isXml(file) ? Xtbml.read(file, options, notices) : reader.figures();
        return List.copyOf(reader.ofGeneration(reader.ofSex(figures)));
    }

    private List<Figure> figures() throws IOException {
        try (FileSheets opened = FileSheets.open(file, options, notices)) {
            return figures(opened.sheets());
        }
    }

    private List<Figure> figures(List<Sheet> sheets) throws IOException {
        if (sheets.isEmpty() || sheets.get(0) instanceof CsvSheet) {
            AgeGrid grid = textGrid(sheets);
            return tell(read(grid, options));
        }
        String year = options.get("year");
        String table = options.get("table");
        List<Sheet> named =
                only(sheets, sheet -> table != null && Words.key(sheet.name()).equals(Words.key(table)));
        ReadOptions rest = options;
        if (named.size() < sheets.size()) {
            Map<String, String> others = new HashMap<>(options.given());
            others.remove("table");
            rest = options.replacedBy(others);
        }
        named = only(named, sheet -> sheet.name().strip().equals(year));
        if (year != null
                && named.size() > 1
                && named.stream().anyMatch(sheet -> sheet.name().matches("\\d{4}"))) {
            throw new BilantException("there is no sheet for the year " + year + ", only " + Sheet.names(sheets));
        }
        Map<Sheet, Reading> readings = readEach(named, rest);
        List<Sheet> found = List.copyOf(readings.keySet());
        List<@Nullable String> sexes = new ArrayList<>();
        found.forEach(sheet -> sexes.add(SexWords.inName(sheet.name())));
        boolean bySex = found.size() == 2 && sexes.contains(SexWords.MALE) && sexes.contains(SexWords.FEMALE);
        if (found.size() > 1 && !bySex) {
            throw new BilantException("the sheets " + Sheet.names(found) + " each hold such a table; choose, as in "
                    + options.spell("sheet", found.get(found.size() - 1).name()));
        }
        if (bySex) {
            notices.accept("the men are on the sheet "
                    + Words.quote(found.get(sexes.indexOf(SexWords.MALE)).name()) + ", and the women on "
                    + Words.quote(found.get(sexes.indexOf(SexWords.FEMALE)).name()));
        } else if (sheets.size() > 1) {
            notices.accept(
                    "the table is on the sheet " + Words.quote(found.get(0).name()));
        }
        return tell(new Reading(
                readings.values().stream()
                        .flatMap(each -> each.figures.stream())
                        .toList(),
                readings.values().stream()
                        .flatMap(each -> each.notices.stream())
                        .distinct()
                        .toList()));
    }

    /** The sheets that pass the test, or all of them if none does. */
    private static List<Sheet> only(List<Sheet> sheets, Predicate<Sheet> test) {
        return sheets.stream().anyMatch(test) ? sheets.stream().filter(test).toList() : sheets;
    }

    /** A sheet that lacks the table is passed over, but one of a single sex must be readable: its partner is not all. */
    private Map<Sheet, Reading> readEach(List<Sheet> sheets, ReadOptions reading) throws IOException {
        Map<Sheet, Reading> readings = new LinkedHashMap<>();
        List<BilantException> failures = new ArrayList<>();
        for (Sheet sheet : sheets) {
            AgeGrid grid = AgeGrid.find(sheet, reading);
            try {
                if (grid != null) {
                    readings.put(sheet, read(grid, reading));
                }
            } catch (BilantException e) {
                BilantException placed = sheets.size() == 1
                        ? e
                        : new BilantException("sheet " + Words.quote(sheet.name()) + ": " + e.getMessage(), e);
                if (!(e instanceof ColumnChoice.NoSuchTable) || SexWords.inName(sheet.name()) != null) {
                    throw placed;
                }
                failures.add(placed);
            }
        }
        if (readings.isEmpty()) {
            throw failures.isEmpty() ? noHeader() : failures.get(0);
        }
        return readings;
    }

    /** The grid under the separator that gives the most columns, or else between spaces. */
    private AgeGrid textGrid(List<Sheet> candidates) throws IOException {
        List<AgeGrid> grids = new ArrayList<>();
        List<BilantException> failures = new ArrayList<>();
        for (Sheet sheet : candidates) {
            try {
                AgeGrid grid = AgeGrid.find(sheet, options);
                if (grid != null) {
                    grids.add(grid);
                }
            } catch (BilantException e) {
                // Under the wrong separator, correct quotation marks can look misplaced, so the others are still tried.
                failures.add(e);
            }
        }
        if (!grids.isEmpty()) {
            return grids.stream()
                    .max(Comparator.comparingInt(grid -> grid.columns().size()))
                    .orElseThrow();
        } else if (!failures.isEmpty()) {
            throw failures.size() == candidates.size() ? failures.get(0) : noHeader();
        }
        AgeGrid spaced =
                candidates.isEmpty() ? null : AgeGrid.find(new SpacedText((CsvSheet) candidates.get(0)), options);
        if (spaced == null) {
            throw noHeader();
        }
        return spaced;
    }

    private static BilantException noHeader() {
        return new BilantException("no header was found: a row near the top must name the columns age and lx or qx");
    }

    /** Figures that have no sex of their own take that of the sheet's name, or of its titles. */
    private Reading read(AgeGrid grid, ReadOptions reading) throws IOException {
        List<String> said = new ArrayList<>();
        List<Figure> figures = new GridReader(file, grid, reading, said::add).figures();
        String named = SexWords.inName(grid.sheet().name());
        String sex = named != null ? named : SexWords.in(String.join(" ", grid.titles()));
        return new Reading(
                figures.stream()
                        .map(figure -> figure.sex() == null ? figure.ofSex(sex) : figure)
                        .toList(),
                said);
    }

    private List<Figure> tell(Reading reading) {
        reading.notices.forEach(notices);
        return reading.figures;
    }

    private List<Figure> ofSex(List<Figure> figures) {
        String wanted = options.get("sex");
        if (wanted == null) {
            boolean sexed = figures.stream().anyMatch(figure -> SexWords.MALE.equals(figure.sex()));
            return figures.stream()
                    .filter(figure -> !sexed || !SexWords.BOTH.equals(figure.sex()))
                    .toList();
        }
        List<Figure> kept =
                figures.stream().filter(figure -> wanted.equals(figure.sex())).toList();
        if (kept.isEmpty()) {
            throw new BilantException(
                    "no table in the file is marked as " + wanted + "; leave out `sex`, or choose a `table`");
        }
        return kept;
    }

    private List<Figure> ofGeneration(List<Figure> figures) {
        String wanted = options.get("generation");
        if (wanted == null) {
            return figures;
        }
        List<Figure> kept = figures.stream()
                .filter(figure -> wanted.equals(String.valueOf(figure.generation())))
                .toList();
        if (kept.isEmpty()) {
            IntSummaryStatistics years = figures.stream()
                    .map(Figure::generation)
                    .filter(Objects::nonNull)
                    .mapToInt(Integer::intValue)
                    .summaryStatistics();
            throw new BilantException("there is no table for the generation born in " + wanted + ": the file has "
                    + (years.getCount() == 0
                            ? "no generations"
                            : "those of " + years.getMin() + " to " + years.getMax()));
        }
        return kept;
    }
}
