package org.bilant.language.data;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.bilant.host.ValuationException;
import org.bilant.money.Money;

/** Makes a cumulative triangle of rows whose development is a calendar year, a number of years or one of months. */
final class TriangleRows {
    private static final String DEVELOPMENT = "development";
    private static final int MONTHS = 12;
    private static final int CALENDAR_YEARS_FROM = 1000;

    private TriangleRows() {}

    /** @param amounts "cumulative" or "incremental", in any case; empty if the user has not said */
    static List<List<Money>> triangle(List<Cells> rows, String amounts) {
        Map<Integer, List<Cells>> origins = Series.groups(rows, "origin");
        int first = rows.stream()
                .mapToInt(row -> Series.key(row, DEVELOPMENT))
                .min()
                .orElseThrow();
        boolean calendar = first >= CALENDAR_YEARS_FROM;
        int step = !calendar && rows.stream().allMatch(row -> row.whole(DEVELOPMENT) % MONTHS == 0) ? MONTHS : 1;
        if (!calendar && first > step) {
            throw ValuationException.outOfDomain(
                    "development must start at 0, at 1, at 12 months or in the origin year, but starts at " + first);
        }
        List<List<Money>> triangle = new ArrayList<>();
        origins.forEach((origin, figures) -> {
            List<Cells> years = Series.of(figures, DEVELOPMENT, step);
            int start = calendar ? origin : first;
            if (years.get(0).whole(DEVELOPMENT) != start) {
                throw ValuationException.outOfDomain(years.get(0).place() + ": origin " + origin
                        + " starts at development " + years.get(0).whole(DEVELOPMENT) + ", not at " + start);
            }
            triangle.add(years.stream().map(row -> row.money("paid")).toList());
        });
        if (amounts.isEmpty() && looksIncremental(triangle)) {
            throw ValuationException.outOfDomain(
                    "the amounts often fall from one year to the next, which cumulative ones seldom do;"
                            + " add amounts: \"incremental\" or amounts: \"cumulative\"");
        }
        return amounts.equalsIgnoreCase("incremental")
                ? triangle.stream().map(TriangleRows::accumulated).toList()
                : triangle;
    }

    /** Whether more than a quarter of the steps go down. */
    private static boolean looksIncremental(List<List<Money>> triangle) {
        int steps = 0;
        int falls = 0;
        for (List<Money> row : triangle) {
            for (int year = 1; year < row.size(); year++) {
                steps++;
                falls += row.get(year).compareTo(row.get(year - 1)) < 0 ? 1 : 0;
            }
        }
        return 4L * falls > steps;
    }

    private static List<Money> accumulated(List<Money> payments) {
        List<Money> sums = new ArrayList<>();
        for (Money payment : payments) {
            sums.add(sums.isEmpty() ? payment : sums.get(sums.size() - 1).plus(payment));
        }
        return List.copyOf(sums);
    }
}
