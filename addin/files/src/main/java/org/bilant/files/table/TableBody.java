package org.bilant.files.table;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.function.Consumer;
import org.bilant.files.cells.RawRow;
import org.bilant.files.cells.ReadOptions;
import org.bilant.files.csv.CsvSheet;

/**
 * The rows under a header, and what a survey of them has shown.
 *
 * <p>Usually every row is surveyed before any is read. If the options {@linkplain ReadOptions#guessing allow a guess}, only the
 * first rows of a long text file are. The first {@link #scan} then surveys all the rows as it passes them on, and throws
 * {@link WrongGuess} unless the whole survey reads them just as the guess did.
 */
final class TableBody {
    private static final int ROWS_OF_A_GUESS = 1000;

    private final HeaderRow header;
    private final ReadOptions options;
    private final Consumer<String> notices;
    private final TableSurvey.Conventions conventions;
    private TableSurvey survey;
    private boolean guessed;
    private long size;
    private long charactersSeen;
    private Consumer<RawRow> watcher = row -> {};
    private Runnable verdict = () -> {};

    TableBody(HeaderRow header, ReadOptions options, Consumer<String> notices) throws IOException {
        this.header = header;
        this.options = options;
        this.notices = notices;
        survey = new TableSurvey(header);
        // A book that has a column for the side is likely to have sales further down.
        boolean guesses = options.allowsGuess()
                && header.sheet() instanceof CsvSheet
                && !survey.sides().areWritten();
        header.sheet().scan(row -> {
            if (row.number() > header.row().number()) {
                survey.add(row);
                charactersSeen += row.characters() + row.width();
            }
            guessed = guesses && survey.rows() >= ROWS_OF_A_GUESS && !survey.mayDispose();
            return !guessed;
        });
        conventions = survey.conclude(options, guessed ? notice -> {} : notices);
        size = guessed && header.sheet() instanceof CsvSheet text
                ? Files.size(text.file()) * survey.rows() / charactersSeen
                : survey.rows();
    }

    TableSurvey survey() {
        return survey;
    }

    TableSurvey.Conventions conventions() {
        return conventions;
    }

    boolean isGuessed() {
        return guessed;
    }

    /** The number of rows of data; an estimate while they are guessed at. */
    long size() {
        return size;
    }

    /** See {@link TableReader#review}. */
    void review(List<Consumer<RawRow>> watchers, Runnable conclusion) throws IOException {
        Consumer<RawRow> all = watchers.stream().reduce(Consumer::andThen).orElse(watcher);
        if (guessed) {
            watcher = all;
            verdict = conclusion;
            return;
        }
        if (!watchers.isEmpty()) {
            scan(all);
        }
        conclusion.run();
    }

    /** Passes on each row of data. */
    void scan(Consumer<RawRow> visitor) throws IOException {
        if (guessed) {
            scanAndConfirm(visitor);
            return;
        }
        boolean onlyData = survey.hasOnlyData();
        header.scanBody(row -> {
            if (onlyData || header.role(row) == HeaderRow.Role.DATA) {
                visitor.accept(row);
            }
        });
    }

    private void scanAndConfirm(Consumer<RawRow> visitor) throws IOException {
        TableSurvey whole = new TableSurvey(header);
        header.scanBody(row -> {
            if (whole.add(row)) {
                if (whole.mayDispose()) {
                    throw new WrongGuess();
                }
                watcher.accept(row);
                visitor.accept(row);
            }
        });
        if (!whole.conclude(options, notices).isSameAs(conventions)) {
            throw new WrongGuess();
        }
        survey = whole;
        size = whole.rows();
        guessed = false;
        verdict.run();
    }
}
