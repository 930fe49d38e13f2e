package org.bilant.files.review;

import java.util.function.Consumer;
import org.bilant.columns.CouponDates;
import org.bilant.columns.TypedRow;
import org.bilant.files.cells.RawRow;
import org.bilant.files.cells.ReadOptions;
import org.bilant.files.table.LocatedColumn;
import org.bilant.files.table.ParsedRow;
import org.bilant.files.table.TableReader;
import org.jspecify.annotations.Nullable;

/** Says what is assumed of a bond that is bought in its first period, where the file gives only one end of that period. */
final class FirstPeriods {
    private final TableReader table;
    private final @Nullable LocatedColumn issued;
    private final @Nullable LocatedColumn firstCoupon;

    /** The first row of each sort, or 0. */
    private long withoutEnd;

    private long withoutStart;

    FirstPeriods(TableReader table) {
        this.table = table;
        issued = table.find("issued");
        firstCoupon = table.find("first_coupon");
    }

    /** Whether it has to {@link #look} at the rows. */
    boolean needsRows() {
        return issued != null || firstCoupon != null;
    }

    void note(ReadOptions options, Consumer<String> notices) {
        if (withoutEnd > 0) {
            notices.accept(Assumptions.sentence(
                    "a short first period, as in row " + withoutEnd,
                    "there is a date of issue and no `first_coupon`",
                    "for a long one, give that date, as in " + options.spellColumn("first_coupon", "HEADER")));
        }
        if (withoutStart > 0) {
            notices.accept(Assumptions.sentence(
                    "a whole first period, as in row " + withoutStart,
                    "there is a first coupon and no `issued`",
                    "for an odd one, give that date, as in " + options.spellColumn("issued", "HEADER")));
        }
    }

    /** A cell without a digit, such as "n/a", holds no date. */
    private static boolean isFilled(RawRow raw, @Nullable LocatedColumn column) {
        return column != null
                && (!(raw.cell(column.index()) instanceof String text)
                        || text.chars().anyMatch(Character::isDigit));
    }

    void look(RawRow raw) {
        boolean hasStart = isFilled(raw, issued);
        boolean hasEnd = isFilled(raw, firstCoupon);
        if (hasStart == hasEnd || (hasStart ? withoutEnd : withoutStart) > 0) {
            return;
        }
        ParsedRow row = table.read(raw);
        if (row.problems().isEmpty() && row.get("settlement") != null && row.get("maturity") != null) {
            if (CouponDates.assumesFirstCoupon(new TypedRow(row))) {
                withoutEnd = row.number();
            } else if (CouponDates.assumesIssue(new TypedRow(row))) {
                withoutStart = row.number();
            }
        }
    }
}
