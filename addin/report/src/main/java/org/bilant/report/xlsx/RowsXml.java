package org.bilant.report.xlsx;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import org.apache.poi.ss.util.CellReference;
import org.bilant.money.Money;
import org.bilant.report.table.TextBytes;
import org.jspecify.annotations.Nullable;

/** Writes a batch of the rows of a streamed sheet as SpreadsheetML. */
final class RowsXml {
    static final int NO_CELL = -1;

    private static final int BYTES_OF_A_CELL = 64;

    /** Fewer rows than this each spell their formula out, which every program that reads workbooks can show. */
    private static final int FEWEST_SHARING = 100;

    private static final byte[] ROW = "<row r=\"".getBytes(UTF_8);
    private static final byte[] END_OF_ROW = "</row>".getBytes(UTF_8);
    private static final byte[] END_OF_VALUE = "</v></c>".getBytes(UTF_8);
    private static final byte[] END_OF_TEXT = "</t></is></c>".getBytes(UTF_8);

    /**
     * A row that any thread can write.
     *
     * @param number counted from 1
     * @param styles the index of each cell's style, or {@link #NO_CELL}
     * @param height in points; 0 for the usual height
     * @param filledDown whether its formulas have {@link SheetWriter#THIS_ROW} for the row's number
     */
    @SuppressWarnings("ArrayRecordComponent") // Rows are never compared, and a million of them are written.
    record Row(int number, List<CellContent> cells, int[] styles, float height, boolean filledDown) {
        private @Nullable String pattern(int column) {
            return filledDown && column < styles.length && styles[column] != NO_CELL
                    ? cells.get(column).formula()
                    : null;
        }
    }

    /** The sorts of value, each with its cell's attribute and what opens it. */
    private enum Sort {
        EMPTY("", "</c>"),
        NUMBER("", "<v>"),
        TRUTH(" t=\"b\"", "<v>"),
        TEXT(" t=\"inlineStr\"", "<is><t"),
        TEXT_OF_A_FORMULA(" t=\"str\"", "<v>");

        final String type;
        final String opening;

        Sort(String type, String opening) {
            this.type = type;
            this.opening = opening;
        }

        static Sort of(CellContent content) {
            if (content.isText()) {
                return content.formula() == null ? TEXT : TEXT_OF_A_FORMULA;
            }
            return content.value() == null ? EMPTY : content.value() instanceof Boolean ? TRUTH : NUMBER;
        }
    }

    /** What is known of a column while the rows are written. */
    private static final class Column {
        final String letters;
        final byte[] start;

        /** The number of the last row that has the present formula, and the element that shares it, if they do. */
        int sameUntil;

        @Nullable
        String shared;

        /** All that stands between the address of its last cell and that cell's value, if the next cell can use it too. */
        byte @Nullable [] middle;

        int style;
        Sort sort = Sort.EMPTY;
        boolean calculated;

        Column(int index) {
            letters = CellReference.convertNumToColString(index);
            start = ("<c r=\"" + letters).getBytes(UTF_8);
        }
    }

    private final List<Row> rows;
    private final Column[] columns;
    private final TextBytes xml;

    private RowsXml(List<Row> rows) {
        this.rows = rows;
        int cells = 0;
        int widest = 0;
        for (Row row : rows) {
            cells += row.styles.length;
            widest = Math.max(widest, row.styles.length);
        }
        columns = new Column[widest];
        Arrays.setAll(columns, Column::new);
        xml = new TextBytes(BYTES_OF_A_CELL * cells);
    }

    static TextBytes of(List<Row> rows) {
        RowsXml writer = new RowsXml(rows);
        for (int at = 0; at < rows.size(); at++) {
            writer.addRow(at);
        }
        return writer.xml;
    }

    private void addRow(int at) {
        Row row = rows.get(at);
        byte[] number = Integer.toString(row.number).getBytes(UTF_8);
        xml.add(ROW).add(number);
        if (row.height > 0) {
            xml.add("\" customHeight=\"1\" ht=\"" + row.height);
        }
        xml.add('"').add('>');
        for (int index = 0; index < row.styles.length; index++) {
            if (row.styles[index] != NO_CELL) {
                xml.add(columns[index].start).add(number);
                addCell(row, at, index);
            }
        }
        xml.add(END_OF_ROW);
    }

    private void addCell(Row row, int at, int index) {
        Column column = columns[index];
        CellContent content = row.cells.get(index);
        Sort sort = Sort.of(content);
        boolean calculated = content.formula() != null;
        byte[] middle = column.middle;
        boolean alike = column.style == row.styles[index]
                && column.sort == sort
                && column.calculated == calculated
                && (!calculated || row.number <= column.sameUntil);
        xml.add(middle != null && alike ? middle : middle(at, index, sort));
        if (sort == Sort.TEXT && content.value() instanceof String text) {
            addText(text);
        } else if (content.value() != null) {
            addValue(content.value());
        }
    }

    private byte[] middle(int at, int index, Sort sort) {
        Row row = rows.get(at);
        Column column = columns[index];
        String formula = row.cells.get(index).formula();
        boolean repeats = formula == null || (row.number <= column.sameUntil && column.shared != null);
        String element = formula == null ? "" : repeats ? column.shared : formula(formula, at, index);
        byte[] middle =
                ("\" s=\"" + row.styles[index] + '"' + sort.type + ">" + element + sort.opening).getBytes(UTF_8);
        column.middle = repeats ? middle : null;
        column.style = row.styles[index];
        column.sort = sort;
        column.calculated = formula != null;
        return middle;
    }

    private void addText(String text) {
        if (isWord(text)) {
            xml.add('>').add(text);
        } else {
            xml.add(" xml:space=\"preserve\">").add(escaped(SheetWriter.storable(text)));
        }
        xml.add(END_OF_TEXT);
    }

    private void addValue(Object value) {
        if (value instanceof Money money) {
            xml.addAmount(money);
        } else if (value instanceof Double number) {
            xml.addNumber(number);
        } else if (value instanceof LocalDate date) {
            xml.addNumber(CellContent.DATES.serial(date));
        } else if (value instanceof String text) {
            xml.add(isWord(text) ? text : escaped(SheetWriter.storable(text)));
        } else {
            xml.add(Boolean.TRUE.equals(value) ? '1' : '0');
        }
        xml.add(END_OF_VALUE);
    }

    /** A long run of one formula is written once and then shared, as Excel does with a formula that is filled down. */
    private String formula(String formula, int at, int index) {
        Row row = rows.get(at);
        Column column = columns[index];
        String attributes = "";
        if (row.number > column.sameUntil) {
            int length = lengthOfRun(at, index);
            column.sameUntil = row.number + length - 1;
            column.shared = null;
            if (length >= FEWEST_SHARING) {
                // No two runs of a column start within the same hundred rows, and filled rows are equally wide.
                String id = " si=\"" + (row.number / FEWEST_SHARING * row.styles.length + index) + '"';
                column.shared = "<f t=\"shared\"" + id + "/>";
                attributes = " t=\"shared\" ref=\"" + column.letters + row.number + ":" + column.letters
                        + column.sameUntil + '"' + id;
            }
        }
        String placed = row.filledDown ? formula.replace(SheetWriter.THIS_ROW, Integer.toString(row.number)) : formula;
        return "<f" + attributes + ">" + escaped(placed) + "</f>";
    }

    private int lengthOfRun(int at, int index) {
        String pattern = rows.get(at).pattern(index);
        int length = 1;
        while (pattern != null
                && at + length < rows.size()
                && rows.get(at + length).number == rows.get(at).number + length
                && pattern.equals(rows.get(at + length).pattern(index))) {
            length++;
        }
        return length;
    }

    /** Whether it is a short run of letters and digits, which needs no escape and has no spaces to keep. */
    private static boolean isWord(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (!((c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9'))) {
                return false;
            }
        }
        return text.length() <= SheetWriter.LONGEST_TEXT;
    }

    private static String escaped(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;").replace("]]>", "]]&gt;");
    }
}
