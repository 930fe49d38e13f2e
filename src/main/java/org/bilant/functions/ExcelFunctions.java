package org.bilant.functions;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Excel's own functions, for hosts that lack them or get them wrong. */
final class ExcelFunctions {
    private ExcelFunctions() {}

    /** In alphabetical order. */
    static List<SheetFunction> all() {
        return Stream.of(
                        ExcelAnnuityFunctions.all(),
                        ExcelBondFunctions.all(),
                        ExcelCouponFunctions.all(),
                        ExcelDiscountFunctions.all(),
                        ExcelReturnFunctions.all())
                .flatMap(List::stream)
                .sorted(Comparator.comparing(SheetFunction::name))
                .toList();
    }
}
