package org.bilant.workbook;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Which arguments of POI's functions are single values, so that an array there means one call for each entry. */
final class SingleArguments {
    private static final Map<String, IntPredicate> BY_NAME = byName();

    private SingleArguments() {}

    /** The positions, from 0, for a function named in capitals; null if it is left as POI has it. */
    static @Nullable IntPredicate of(String name) {
        return BY_NAME.get(name);
    }

    private static Map<String, IntPredicate> byName() {
        Map<String, IntPredicate> all = new HashMap<>();
        add(all, position -> true, """
                ABS ACOS ACOSH ASIN ASINH ATAN ATAN2 ATANH CEILING CEILING.MATH CEILING.PRECISE COMBIN COS COSH DEGREES
                EVEN EXP FACT FLOOR FLOOR.MATH FLOOR.PRECISE INT LN LOG LOG10 MOD MROUND ODD POWER QUOTIENT RADIANS
                ROUND ROUNDDOWN ROUNDUP SIGN SIN SINH SQRT TAN TANH TRUNC ISEVEN ISODD
                NORMDIST NORMINV NORMSDIST NORMSINV NORM.DIST NORM.INV NORM.S.DIST NORM.S.INV POISSON POISSON.DIST
                STANDARDIZE TDIST T.DIST T.DIST.2T T.DIST.RT FV PV DOLLARDE DOLLARFR
                DATE DATEVALUE DAY DAYS EDATE EOMONTH HOUR MINUTE MONTH SECOND TIME TIMEVALUE WEEKDAY WEEKNUM YEAR
                CHAR CLEAN CODE CONCATENATE DOLLAR EXACT FIND FIXED LEFT LEN LOWER MID NUMBERVALUE PROPER REPLACE REPT
                RIGHT SEARCH SUBSTITUTE TEXT TRIM UPPER VALUE ERROR.TYPE IFERROR IFNA IFS SWITCH""");
        add(all, position -> position == 0, "HLOOKUP LOOKUP MATCH NPV RANK XMATCH FORECAST FORECAST.LINEAR");
        add(all, position -> position == 0 || position == 2, "VLOOKUP");
        add(all, position -> position == 1, "AVERAGEIF COUNTIF LARGE PERCENTILE SMALL SUMIF");
        add(all, position -> position < 2, "NETWORKDAYS WORKDAY WORKDAY.INTL");
        add(all, position -> position % 2 == 1, "COUNTIFS");
        add(all, position -> position > 0 && position % 2 == 0, "AVERAGEIFS MAXIFS MINIFS SUMIFS");
        return all;
    }

    private static void add(Map<String, IntPredicate> all, IntPredicate positions, String names) {
        names.lines().flatMap(line -> Arrays.stream(line.split(" "))).forEach(name -> all.put(name, positions));
    }
}
