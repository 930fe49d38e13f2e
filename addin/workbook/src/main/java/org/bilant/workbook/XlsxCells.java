package org.bilant.workbook;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeParseException;
import java.util.HashMap;
import java.util.Map;
import javax.xml.namespace.QName;
import org.apache.poi.ss.formula.eval.BlankEval;
import org.apache.poi.ss.formula.eval.BoolEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFRichTextString;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.apache.xmlbeans.XmlCursor;
import org.bilant.functions.ErrorCode;
import org.bilant.host.BilantException;
import org.jspecify.annotations.Nullable;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTCell;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.STCellType;

/**
 * Reads and writes the XML of a cell. POI's accessors search all the array formulas of a sheet for each cell, cannot
 * tell a missing result from 0, and make an object of each element that they touch.
 */
final class XlsxCells {
    private static final QName TYPE = new QName("t");

    /**
     * What a cell holds.
     *
     * @param formula the text of its formula element, if it has one
     * @param isPlain whether that element has no attributes, and so is neither shared nor an array
     */
    record Content(ValueEval stored, @Nullable String formula, boolean isPlain) {}

    private final XSSFWorkbook workbook;
    private final Map<Integer, ValueEval> sharedStrings = new HashMap<>();

    XlsxCells(XSSFWorkbook workbook) {
        this.workbook = workbook;
    }

    Content read(XSSFCell cell) {
        String type;
        String value = null;
        String formula = null;
        boolean isPlain = true;
        try (XmlCursor cursor = cell.getCTCell().newCursor()) {
            type = cursor.getAttributeText(TYPE);
            for (boolean more = cursor.toFirstChild(); more; more = cursor.toNextSibling()) {
                String element = cursor.getName().getLocalPart();
                if (element.equals("v")) {
                    value = cursor.getTextValue();
                } else if (element.equals("f")) {
                    formula = cursor.getTextValue();
                    if (cursor.toFirstAttribute()) {
                        isPlain = false;
                        cursor.toParent();
                    }
                }
            }
        }
        return new Content(stored(cell, type == null ? "n" : type, value), formula, isPlain);
    }

    /** Sets the result of a formula's cell. */
    static void write(CTCell xml, ValueEval value) {
        if (value instanceof NumberEval number) {
            // Adding 0 turns -0.0 into 0.0.
            write(xml, STCellType.N, Double.toString(number.getNumberValue() + 0.0));
        } else if (value instanceof StringEval text) {
            write(xml, STCellType.STR, text.getStringValue());
        } else if (value instanceof BoolEval truth) {
            write(xml, STCellType.B, truth.getBooleanValue() ? "1" : "0");
        } else if (value instanceof ErrorEval error) {
            write(xml, STCellType.E, error.getErrorString());
        }
    }

    private static void write(CTCell xml, STCellType.Enum type, String value) {
        String before;
        try (XmlCursor cursor = xml.newCursor()) {
            before = cursor.getAttributeText(TYPE);
        }
        if (!type.toString().equals(before == null ? "n" : before)) {
            xml.setT(type);
            if (xml.isSetIs()) {
                xml.unsetIs();
            }
            // Excel would go on showing the #SPILL! or the like that this points to.
            if (xml.isSetVm()) {
                xml.unsetVm();
            }
        }
        xml.setV(value);
    }

    private ValueEval stored(XSSFCell cell, String type, @Nullable String value) {
        if (type.equals("inlineStr") && cell.getCTCell().isSetIs()) {
            return text(new XSSFRichTextString(cell.getCTCell().getIs()).getString());
        }
        if (value == null || (value.isEmpty() && !type.equals("str"))) {
            return BlankEval.instance;
        }
        try {
            return decode(type, value);
        } catch (NumberFormatException | IndexOutOfBoundsException | IllegalStateException | DateTimeParseException e) {
            String place = new CellReference(cell).formatAsString();
            throw new BilantException("the workbook is corrupt: " + place + " stores `" + value + "`", e);
        }
    }

    private ValueEval decode(String type, String value) {
        return switch (type) {
            case "s" ->
                sharedStrings.computeIfAbsent(
                        Integer.parseInt(value.strip()),
                        index -> text(workbook.getSharedStringSource()
                                .getItemAt(index)
                                .getString()));
            case "str", "inlineStr" -> text(new XSSFRichTextString(value).getString());
            case "b" -> BoolEval.valueOf(value.equals("1") || value.equals("true"));
            case "e" -> error(value);
            case "d" -> {
                LocalDateTime time = value.contains("T")
                        ? LocalDateTime.parse(value.replace("Z", ""))
                        : LocalDate.parse(value).atStartOfDay();
                yield new NumberEval(DateUtil.getExcelDate(time, workbook.isDate1904()));
            }
            default -> new NumberEval(Double.parseDouble(value));
        };
    }

    private static ValueEval text(@Nullable String value) {
        return new StringEval(value == null ? "" : value);
    }

    /** The errors of later versions, such as #SPILL!, are #VALUE! to those before. */
    private static ValueEval error(String text) {
        for (ErrorCode code : ErrorCode.values()) {
            if (code.text().equals(text)) {
                return Values.error(code);
            }
        }
        return ErrorEval.VALUE_INVALID;
    }
}
