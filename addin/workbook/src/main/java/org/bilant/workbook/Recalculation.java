package org.bilant.workbook;

import java.util.List;

/** What a recalculation did, and what it could not do. Cells are named as in {@code Sheet1!B2}, in reading order. */
public final class Recalculation {
    private final int recalculated;
    private final List<Note> errors;
    private final List<Note> kept;
    private final List<Note> tables;

    Recalculation(int recalculated, List<Note> errors, List<Note> kept, List<Note> tables) {
        this.recalculated = recalculated;
        this.errors = List.copyOf(errors);
        this.kept = List.copyOf(kept);
        this.tables = List.copyOf(tables);
    }

    /** The number of formulas whose results were stored. An array formula counts once. */
    public int recalculated() {
        return recalculated;
    }

    /** The formulas whose result is an error value that Bilant gave, each with the reason. */
    public List<Note> errors() {
        return errors;
    }

    /** The formulas that could not be evaluated and keep their stored values, each with the reason and dependents. */
    public List<Note> kept() {
        return kept;
    }

    /** The tables that were given a new range, or that do not fit the one they have. */
    public List<Note> tables() {
        return tables;
    }

    /** Something to know about one formula. */
    public static final class Note {
        private final String cell;
        private final String message;
        private final List<String> dependents;

        Note(String cell, String message, List<String> dependents) {
            this.cell = cell;
            this.message = message;
            this.dependents = List.copyOf(dependents);
        }

        /** The formula's cell; of an array formula, the first. */
        public String cell() {
            return cell;
        }

        /** What happened there, in the user's words. */
        public String message() {
            return message;
        }

        /**
         * For a formula that was {@link Recalculation#kept}, the formulas that read its stored value, directly or not.
         * One that rests on more than eight kept formulas is listed under eight of them.
         */
        public List<String> dependents() {
            return dependents;
        }

        @Override
        public String toString() {
            return cell + ": " + message;
        }
    }
}
