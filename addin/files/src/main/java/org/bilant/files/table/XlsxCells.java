package org.bilant.files.table;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.xssf.model.SharedStrings;
import org.apache.poi.xssf.model.StylesTable;
import org.apache.poi.xssf.usermodel.XSSFCellStyle;
import org.apache.poi.xssf.usermodel.XSSFRichTextString;
import org.bilant.money.Figures;
import org.bilant.time.DateSystem;
import org.jspecify.annotations.Nullable;

/**
 * Gives the cells of a workbook their values.
 *
 * @param looks of each style, by its number
 */
record XlsxCells(SharedStrings texts, List<Look> looks, DateSystem dates) {
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[[^]]*]");
    private static final Pattern SPACERS = Pattern.compile("[_*].");
    private static final double LAST_SERIAL = 2_950_000;

    /** What a number format says about the number. */
    enum Look {
        PLAIN,
        DATE,
        /** 0.035 is shown as 3.5%. */
        PERCENT,
        /** 3.5 is shown as 3.5%: the sign is only text. */
        PERCENT_SIGN
    }

    static List<Look> looks(@Nullable StylesTable styles) {
        List<Look> looks = new ArrayList<>();
        for (int i = 0; styles != null && i < styles.getNumCellStyles(); i++) {
            XSSFCellStyle style = styles.getStyleAt(i);
            looks.add(look(style.getDataFormat(), style.getDataFormatString()));
        }
        return looks;
    }

    private static Look look(int number, @Nullable String format) {
        if (format == null) {
            return Look.PLAIN;
        }
        if (SPACERS.matcher(format).replaceAll("").contains("%")) {
            return LITERALS.matcher(format).replaceAll("").contains("%") ? Look.PERCENT : Look.PERCENT_SIGN;
        }
        return DateUtil.isADateFormat(number, format) ? Look.DATE : Look.PLAIN;
    }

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
                case "is" -> value = inlineText(xml);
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
            case "s" -> texts.getItemAt(Integer.parseInt(value)).getString();
            case "inlineStr", "str", "d" -> value.contains("_x") ? new XSSFRichTextString(value).getString() : value;
            case "b" -> value.equals("0") ? "FALSE" : "TRUE";
            case "e" -> new RawRow.Fault(value, "is an error value");
            default -> number(Double.parseDouble(value), style.isEmpty() ? 0 : Integer.parseInt(style));
        };
    }

    private static String inlineText(XMLStreamReader xml) throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        boolean phonetic = false;
        while (Xml.nextWithin(xml, "is")) {
            phonetic |= xml.getLocalName().equals("rPh");
            if (!phonetic && xml.getLocalName().equals("t")) {
                text.append(xml.getElementText());
            }
        }
        return text.toString();
    }

    private Object number(double value, int style) {
        if (!Double.isFinite(value)) {
            return new RawRow.Fault(String.valueOf(value), "is not a number");
        }
        Look look = style < looks.size() ? looks.get(style) : Look.PLAIN;
        if (look == Look.DATE && value >= 0 && value < LAST_SERIAL) {
            return dates.date("date", value);
        }
        BigDecimal decimal = Figures.decimal(value);
        return look == Look.PERCENT_SIGN
                ? new RawRow.Numeric(decimal.movePointLeft(2), true)
                : new RawRow.Numeric(decimal, look == Look.PERCENT);
    }
}
