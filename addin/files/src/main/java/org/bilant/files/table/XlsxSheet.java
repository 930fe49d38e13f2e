package org.bilant.files.table;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.poi.openxml4j.exceptions.InvalidFormatException;
import org.apache.poi.xssf.eventusermodel.XSSFReader;
import org.bilant.time.DateSystem;

/**
 * One sheet of a workbook. POI's own streaming reader gives cells as formatted text, which loses digits.
 *
 * @param relation the name by which the workbook knows the sheet's part
 */
record XlsxSheet(String name, XSSFReader parts, String relation, XlsxCells cells) implements Sheet {
    private static final int MOST_COLUMNS = 16_384;

    @Override
    public DateSystem dates() {
        return cells.dates();
    }

    @Override
    public void scan(Predicate<RawRow> visitor) throws IOException {
        try (InputStream bytes = open()) {
            XMLStreamReader xml = Xml.read(bytes);
            long number = 0;
            while (Xml.nextElement(xml)) {
                if (xml.getLocalName().equals("row")) {
                    RawRow row = row(xml, number + 1);
                    number = row.number();
                    if (!visitor.test(row)) {
                        return;
                    }
                }
            }
        } catch (XMLStreamException e) {
            throw Workbook.unreadable(e);
        }
    }

    private InputStream open() throws IOException {
        try {
            return parts.getSheet(relation);
        } catch (InvalidFormatException | IllegalArgumentException e) {
            throw Workbook.unreadable(e);
        }
    }

    private RawRow row(XMLStreamReader xml, long next) throws XMLStreamException {
        try {
            String stated = Xml.attribute(xml, "r");
            List<Object> row = new ArrayList<>();
            while (Xml.nextWithin(xml, "row")) {
                if (xml.getLocalName().equals("c")) {
                    int column = column(Xml.attribute(xml, "r"), row.size());
                    while (row.size() <= column) {
                        row.add("");
                    }
                    row.set(column, cells.read(xml));
                }
            }
            return new RawRow(stated.isEmpty() ? next : Long.parseLong(stated), row);
        } catch (IllegalArgumentException | IllegalStateException | IndexOutOfBoundsException e) {
            throw Workbook.unreadable(e);
        }
    }

    /** The column of a reference such as C7, counted from 0; {@code next} if the cell has no reference. */
    private static int column(String reference, int next) throws XMLStreamException {
        int column = 0;
        for (int i = 0; i < reference.length() && reference.charAt(i) >= 'A' && column <= MOST_COLUMNS; i++) {
            column = 26 * column + reference.charAt(i) - 'A' + 1;
        }
        if (Math.max(column, next) > MOST_COLUMNS) {
            throw new XMLStreamException("no such column: " + reference);
        }
        return column == 0 ? next : column - 1;
    }
}
