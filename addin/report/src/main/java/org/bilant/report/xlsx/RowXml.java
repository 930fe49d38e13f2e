package org.bilant.report.xlsx;

import java.util.List;
import org.bilant.money.Money;
import org.bilant.report.table.Cell;

/**
 * A row of a streamed sheet, ready to be written as SpreadsheetML by any thread.
 *
 * @param number counted from 1
 * @param styles the index of each cell's style, or {@link #NO_CELL}
 * @param height in points; 0 for the usual height
 */
@SuppressWarnings("ArrayRecordComponent") // Rows are never compared, and a million of them are written.
record RowXml(int number, List<CellContent> cells, int[] styles, float height) {
    static final int NO_CELL = -1;

    private static final int LETTERS = 26;

    void appendTo(StringBuilder xml) {
        String row = Integer.toString(number);
        xml.append("<row r=\"").append(row);
        if (height > 0) {
            xml.append("\" customHeight=\"1\" ht=\"").append(height);
        }
        xml.append("\">");
        for (int column = 0; column < styles.length; column++) {
            if (styles[column] != NO_CELL) {
                appendLetters(xml.append("<c r=\""), column);
                xml.append(row).append("\" s=\"").append(styles[column]);
                appendContent(xml, cells.get(column));
            }
        }
        xml.append("</row>");
    }

    private static void appendLetters(StringBuilder xml, int column) {
        if (column >= LETTERS) {
            appendLetters(xml, column / LETTERS - 1);
        }
        xml.append((char) ('A' + column % LETTERS));
    }

    private static void appendContent(StringBuilder xml, CellContent content) {
        Object value = content.value();
        String formula = content.formula();
        if (value instanceof String text && formula == null) {
            xml.append("\" t=\"inlineStr\"><is><t xml:space=\"preserve\">")
                    .append(escaped(SheetWriter.storable(text)))
                    .append("</t></is></c>");
            return;
        }
        xml.append(value instanceof String ? "\" t=\"str\">" : value instanceof Boolean ? "\" t=\"b\">" : "\">");
        if (formula != null) {
            xml.append("<f>").append(escaped(formula)).append("</f>");
        }
        if (value != null) {
            appendValue(xml.append("<v>"), content);
            xml.append("</v>");
        }
        xml.append("</c>");
    }

    private static void appendValue(StringBuilder xml, CellContent content) {
        if (content.value() instanceof Money money) {
            xml.append(new Cell.Amount(money).plain());
        } else if (content.value() instanceof String text) {
            xml.append(escaped(SheetWriter.storable(text)));
        } else {
            Double number = content.stored();
            xml.append(
                    number != null ? new Cell.Num(number).plain() : Boolean.TRUE.equals(content.value()) ? "1" : "0");
        }
    }

    private static String escaped(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;").replace("]]>", "]]&gt;");
    }
}
