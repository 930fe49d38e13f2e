package org.bilant.workbook;

import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFRow;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.xmlbeans.XmlCursor;
import org.jspecify.annotations.Nullable;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTRow;

/**
 * Removes and writes the array formulas of one sheet, in a time that does not grow with the sheet.
 *
 * <p>POI counts all the rows above one that it inserts, and searches all the array formulas for each one that it changes.
 * No public call avoids either, so this reaches the two collections that it keeps. Where they are out of reach, as on the
 * module path, the result is the same and the time is quadratic.
 */
final class XlsxArrays implements AutoCloseable {
    private static final @Nullable Field ROWS = field("_rows", SortedMap.class);
    private static final @Nullable Field RANGES = field("arrayFormulas", List.class);

    private final XSSFSheet sheet;
    private final @Nullable SortedMap<Integer, XSSFRow> rows;

    /** POI's list, which until {@link #close} holds only the range that is being changed. */
    private final List<CellRangeAddress> listed;

    private final Set<CellRangeAddress> setAside;

    @SuppressWarnings("unchecked") // As XSSFSheet declares them.
    XlsxArrays(XSSFSheet sheet) {
        this.sheet = sheet;
        try {
            rows = ROWS == null ? null : (SortedMap<Integer, XSSFRow>) ROWS.get(sheet);
            listed = RANGES == null ? new ArrayList<>() : (List<CellRangeAddress>) RANGES.get(sheet);
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
        setAside = new LinkedHashSet<>(listed);
        listed.clear();
    }

    private static @Nullable Field field(String name, Class<?> type) {
        try {
            Field field = XSSFSheet.class.getDeclaredField(name);
            return field.getType() == type && field.trySetAccessible() ? field : null;
        } catch (NoSuchFieldException inThisVersionOfPoi) {
            return null;
        }
    }

    static boolean isLinear() {
        return ROWS != null && RANGES != null;
    }

    /** Blanks the cells of an array formula. The first stays one of Excel's dynamic arrays if it was. */
    void remove(XSSFCell first, CellRangeAddress range) {
        long metadata = first.getCTCell().getCm();
        setAside.remove(range);
        listed.add(range);
        sheet.removeArrayFormula(first);
        if (metadata != 0) {
            first.getCTCell().setCm(metadata);
        }
    }

    void write(String text, CellRangeAddress range) {
        for (int row = range.getFirstRow(); row <= range.getLastRow(); row++) {
            insertIfMissing(row);
        }
        Storage.fill(sheet, text, range);
        setAside.add(range);
        listed.clear();
    }

    /** A row below the last is left to POI, which appends it at once. */
    private void insertIfMissing(int row) {
        if (rows == null || rows.containsKey(row) || row > sheet.getLastRowNum()) {
            return;
        }
        XSSFRow below = sheet.getRow(rows.tailMap(row).firstKey());
        try (XmlCursor cursor = below.getCTRow().newCursor()) {
            cursor.beginElement(cursor.getName());
            cursor.toParent();
            CTRow xml = (CTRow) cursor.getObject();
            xml.setR(row + 1L);
            // A subclass, since the constructor is protected.
            rows.put(row, new XSSFRow(xml, sheet) {});
        }
    }

    @Override
    public void close() {
        listed.clear();
        listed.addAll(setAside);
    }
}
