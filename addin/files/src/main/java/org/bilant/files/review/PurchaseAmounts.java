package org.bilant.files.review;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import org.bilant.columns.ColumnType;
import org.bilant.files.cells.ReadOptions;
import org.bilant.files.table.LocatedColumn;
import org.bilant.files.table.ParsedRow;
import org.bilant.files.table.TableReader;
import org.jspecify.annotations.Nullable;

/** Works out a row's nominal from a quantity and its price from a cost, and refuses prices that must be amounts. */
final class PurchaseAmounts {
    private static final BigDecimal HIGHEST_PRICE = BigDecimal.valueOf(400);
    private static final BigDecimal LOWEST_PRICE = BigDecimal.valueOf(2);

    private final ReadOptions options;
    private final boolean vouched;
    private final boolean counted;
    private final boolean denominated;
    private final @Nullable LocatedColumn cost;
    private final List<LocatedColumn> prices;

    PurchaseAmounts(TableReader table, ReadOptions options) {
        this.options = options;
        vouched = options.get("prices") != null;
        counted = table.has("quantity");
        denominated = table.has("denomination");
        cost = table.find("cost");
        prices = table.columns().stream()
                .filter(located -> !vouched && located.column().type() == ColumnType.PRICE)
                .toList();
    }

    void complete(ParsedRow row, boolean disposal) {
        for (int i = 0; i < prices.size(); i++) {
            String name = prices.get(i).column().name();
            if (row.get(name) instanceof BigDecimal price && isTooHigh(price)) {
                row.refuse(name, tooHigh(prices.get(i)));
            }
        }
        if (counted && row.problems().isEmpty() && isWorkedOut(row, "nominal", "quantity", disposal)) {
            addNominal(row, disposal);
        }
        if (cost != null && row.problems().isEmpty() && isWorkedOut(row, "price", "cost", disposal)) {
            addPrice(row, cost, disposal);
        }
    }

    /** The double clears most prices, and is quicker than comparing decimals of different scales. */
    private static boolean isTooHigh(BigDecimal price) {
        return price.doubleValue() >= HIGHEST_PRICE.intValue() && price.compareTo(HIGHEST_PRICE) > 0;
    }

    /** A row's own quantity or cost comes before a default for the nominal or the price. */
    private static boolean isWorkedOut(ParsedRow row, String usual, String substitute, boolean disposal) {
        return row.get(substitute) == null ? row.get(usual) == null && !disposal : !row.isRead(usual);
    }

    private String tooHigh(LocatedColumn located) {
        String asCost = located.column().name().equals("price")
                ? "if it is the cost as an amount, add "
                        + options.spellColumn("cost", located.header().text())
                : "if it is an amount, write it per 100 or add "
                        + options.spell("ignore", located.header().text());
        return "is above " + HIGHEST_PRICE + ", but is read per 100 of nominal; " + asCost + "; if it is right, add "
                + options.spell("prices", "percent");
    }

    private void addNominal(ParsedRow row, boolean disposal) {
        if (!(row.get("quantity") instanceof BigDecimal quantity)) {
            row.refuse("quantity", "is empty");
        } else if (row.get("denomination") instanceof BigDecimal each) {
            row.put("nominal", quantity.multiply(each));
        } else if (denominated && !disposal) {
            row.refuse("denomination", "is empty; fill it, or add " + options.spell("default", "denomination=1000"));
        } else {
            row.put("nominal", quantity);
        }
    }

    private void addPrice(ParsedRow row, LocatedColumn located, boolean disposal) {
        if (!(row.get("cost") instanceof BigDecimal paid)) {
            if (row.get("opening_value") == null) {
                row.refuse("cost", "is empty");
            }
        } else if (disposal) {
            row.refuse("cost", "may be what was paid or what a sale brought in; give the file a column `price`");
        } else if (row.get("price_index") != null) {
            row.refuse("cost", "includes the inflation up to the purchase; give the file a column `price`");
        } else if (row.get("nominal") instanceof BigDecimal nominal) {
            BigDecimal outstanding = row.get("factor") instanceof BigDecimal factor && factor.signum() > 0
                    ? nominal.multiply(factor)
                    : nominal;
            BigDecimal price = paid.movePointRight(2).divide(outstanding, MathContext.DECIMAL128);
            row.put("price", price);
            if (!vouched && (price.compareTo(HIGHEST_PRICE) > 0 || price.compareTo(LOWEST_PRICE) <= 0)) {
                row.refuse("cost", unlikely(price, located));
            }
        }
    }

    private String unlikely(BigDecimal price, LocatedColumn located) {
        String cause = price.compareTo(HIGHEST_PRICE) <= 0
                ? "if it is a price, add "
                        + options.spellColumn("price", located.header().text())
                : counted && !denominated
                        ? "if the quantity counts bonds, say so as in " + options.spell("default", "denomination=1000")
                        : "check the nominal";
        return "gives a price of " + price.setScale(4, RoundingMode.HALF_UP) + " per 100 of nominal; " + cause
                + "; if it is right, add " + options.spell("prices", "percent");
    }
}
