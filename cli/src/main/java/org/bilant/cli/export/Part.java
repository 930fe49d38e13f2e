package org.bilant.cli.export;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A figure or a table of a run: its values, and the ways in which formulas may give them, best first. */
final class Part {
    /** How a way's formulas cover the cells. */
    enum Cover {
        /** A formula for each cell, row after row. */
        CELLS,
        /** One array formula for the rows. */
        ROWS,
        /** One array formula for the header and the rows. */
        HEADER_AND_ROWS
    }

    /** One way to compute a part; {@code byRule} if that is by running the model. */
    record Way(Cover cover, List<Formula> formulas, boolean byRule) {
        Stream<Part> uses() {
            return formulas.stream().flatMap(formula -> formula.uses().stream());
        }

        /** In an array formula, Calc cuts RULE's result to the shape of any range that is an input's value. */
        boolean needsIndex() {
            return byRule && uses().anyMatch(Part::isTable);
        }
    }

    /** The expression, as the model writes it. */
    final String source;

    /** The headings of a table; empty for a figure. */
    final List<String> header;

    final List<List<Content>> rows;
    final Deque<Way> ways = new ArrayDeque<>();

    /** Whether its value depends on an input that has a cell. */
    final boolean varies;

    /** What formulas call it, once one does. */
    @Nullable
    String name;

    Part(String source, List<String> header, List<List<Content>> rows, boolean varies) {
        this.source = source;
        this.header = header;
        this.rows = rows;
        this.varies = varies;
    }

    static Part figure(String source, Content value, boolean varies) {
        return new Part(source, List.of(), List.of(List.of(value)), varies);
    }

    boolean isTable() {
        return !header.isEmpty();
    }

    Content value() {
        return rows.get(0).get(0);
    }

    /** The way that is written; null where the part is written as values. */
    @Nullable
    Way way() {
        return ways.peek();
    }

    /** The parts that its formulas read. */
    Stream<Part> uses() {
        Way way = way();
        return way == null ? Stream.empty() : way.uses();
    }

    /** Whether a change of input would leave it behind. No formula may then read it. */
    boolean isStale() {
        return varies && ways.isEmpty();
    }

    /** What the reader is told of it. */
    String how() {
        Way way = way();
        if (way == null) {
            return varies ? "value: does not follow the inputs" : "value";
        }
        return way.byRule() ? "formula: RULE on the model" : "formula";
    }
}
