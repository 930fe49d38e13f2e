package org.bilant.files;

import java.time.LocalDate;
import java.util.Objects;
import java.util.function.Supplier;
import org.bilant.columns.HoldingRows;
import org.bilant.columns.PlainRows;
import org.bilant.host.DataRow;
import org.bilant.ledger.Holding;
import org.bilant.ledger.HoldingValuation;
import org.bilant.ledger.PlainHolding;
import org.jspecify.annotations.Nullable;

/**
 * A row of a {@link HoldingsFile} that was read without a fault: the holding that it describes, and its cells as typed
 * values. Immutable.
 */
public final class HoldingRow implements DataRow {
    private final DataRow cells;
    private final Supplier<Holding> builder;

    /** Null unless closed formulas value the row. Its holding is then built only if it is asked for. */
    private final @Nullable PlainHolding plain;

    private volatile @Nullable Holding holding;

    HoldingRow(DataRow cells, Holding holding) {
        this(cells, null, () -> holding);
    }

    HoldingRow(DataRow cells, @Nullable PlainHolding plain, Supplier<Holding> builder) {
        this.cells = cells;
        this.plain = plain;
        this.builder = builder;
    }

    /** The text in the column {@code id}. Several rows may have the same one. */
    public String id() {
        return (String) Objects.requireNonNull(cells.get("id"));
    }

    /** The holding, with its market price if the row has one. */
    public Holding holding() {
        Holding built = holding;
        if (built == null) {
            built = builder.get();
            holding = built;
        }
        return built;
    }

    /** The yield at purchase, as {@link Holding#effectiveYield()} gives it. */
    public double effectiveYield() {
        return plain != null ? plain.effectiveYield() : holding().effectiveYield();
    }

    /** The same as {@link HoldingValuation#of(Holding, LocalDate)} on this row's holding, and quicker for a plain bond. */
    public HoldingValuation valuation(LocalDate at) {
        return plain != null ? plain.valuation(null, at, this::holding) : HoldingValuation.of(holding(), at);
    }

    /** The same with the movement since the close of {@code from}. */
    public HoldingValuation valuation(LocalDate from, LocalDate at) {
        return plain != null ? plain.valuation(from, at, this::holding) : HoldingValuation.of(holding(), from, at);
    }

    @Override
    public long number() {
        return cells.number();
    }

    /** {@inheritDoc} The column is named as in the manual, such as {@code coupon}, whatever its header in the file. */
    @Override
    public @Nullable Object get(String column) {
        return column.equals(HoldingRows.BUILT)
                ? holding()
                : column.equals(PlainRows.HOLDING) ? plain : cells.get(column);
    }

    @Override
    public String toString() {
        return "row " + number() + ": " + id();
    }
}
