package org.bilant.files.table;

import java.math.BigDecimal;
import java.util.List;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.bilant.figures.Figures;
import org.bilant.time.DateSystem;

/**
 * Gives the cells of a workbook their values.
 *
 * @param looks of each style, by its number
 */
record XlsxCells(List<String> texts, List<XlsxLook> looks, DateSystem dates) {
    private static final double LAST_SERIAL = 2_950_000;

    /** Reads the cell whose opening tag is current, up to its closing tag. */
    Object read(XMLStreamReader xml) throws XMLStreamException {
        String type = Xml.attribute(xml, "t");
        String style = Xml.attribute(xml, "s");
        boolean formula = false;
        String value = "";
        while (Xml.nextWithin(xml, "c")) {
            switch (xml.getLocalName()) {
                case "f" -> formula = true;
                case "v" -> value = xml.getElementText();
                case "is" -> value = XlsxTexts.runs(xml);
                default -> {}
            }
        }
        if (value.isEmpty()) {
            return formula && !type.equals("str")
                    ? new RawRow.Fault(
                            "=...", "is a formula with no stored result; recalculate the workbook and save it")
                    : "";
        }
        return switch (type) {
            case "s" -> texts.get(Integer.parseInt(value));
            case "inlineStr", "str", "d" -> XlsxTexts.unescaped(value);
            case "b" -> value.equals("0") ? "FALSE" : "TRUE";
            case "e" -> new RawRow.Fault(value, "is an error value");
            default -> number(Double.parseDouble(value), style.isEmpty() ? 0 : Integer.parseInt(style));
        };
    }

    private Object number(double value, int style) {
        if (!Double.isFinite(value)) {
            return new RawRow.Fault(String.valueOf(value), "is not a number");
        }
        XlsxLook look = style < looks.size() ? looks.get(style) : XlsxLook.PLAIN;
        if (look == XlsxLook.DATE && value >= 0 && value < LAST_SERIAL) {
            return dates.date("date", value);
        }
        BigDecimal decimal = Figures.decimal(value);
        return look == XlsxLook.PERCENT_SIGN
                ? new RawRow.Numeric(decimal.movePointLeft(2), true)
                : new RawRow.Numeric(decimal, look == XlsxLook.PERCENT);
    }
}
