package org.bilant.files.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.bilant.columns.FileColumn;
import org.bilant.columns.HoldingColumns;
import org.bilant.files.cells.PackedCell;
import org.bilant.files.cells.RawRow;
import org.bilant.files.cells.ReadOptions;
import org.bilant.time.DateSystem;
import org.junit.jupiter.api.Test;

/** Packing a cell is only a short cut: it must be read as its text is. */
class PackedCellsTest {
    private final Random random = new Random(3);

    @Test
    void aPackedCellGivesItsTextBack() {
        int packed = 0;
        for (int i = 0; i < 50_000; i++) {
            String text = anyText();
            assertEquals(List.of(text), packedRow(text).cells());
            packed += packedRow(text).packed(0) == PackedCell.NONE ? 0 : 1;
        }
        assertThat(packed).isBetween(20_000, 45_000);
    }

    @Test
    void everyColumnReadsItAsItsText() {
        for (FileColumn column : HoldingColumns.TABLE.columns()) {
            LocatedColumn located = new LocatedColumn(column, HeaderCell.of(0, column.name()));
            for (int shift : new int[] {0, -2, -4, 2}) {
                CellReader reader =
                        new CellReader(located, random.nextBoolean() ? '.' : ',', shift, false, DateSystem.EXCEL_1900);
                for (int i = 0; i < 200; i++) {
                    String text = anyText();
                    assertEquals(reader.read(text), reader.read(packedRow(text)), text + " as " + column.name());
                }
            }
        }
    }

    @Test
    void aSurveyLearnsTheSameFromIt() {
        ReadOptions options = new ReadOptions(Map.of(), (name, value) -> name + "=" + value);
        for (FileColumn column : HoldingColumns.TABLE.columns()) {
            LocatedColumn located = new LocatedColumn(column, HeaderCell.of(0, column.name()));
            for (int i = 0; i < 300 && column.type().isNumeric(); i++) {
                List<String> texts = List.of(anyText(), anyText(), anyText());
                NumberSurvey ofTexts = new NumberSurvey(located);
                NumberSurvey ofPacked = new NumberSurvey(located);
                for (String text : texts) {
                    ofTexts.add(new RawRow(2, List.of(text)));
                    ofPacked.add(packedRow(text));
                }
                assertEquals(learnt(ofTexts, options), learnt(ofPacked, options), texts + " as " + column.name());
            }
        }
    }

    private static List<Object> learnt(NumberSurvey survey, ReadOptions options) {
        List<Object> said = new ArrayList<>();
        said.add(survey.decimalMark(List.of(survey), options, said::add, said::add));
        said.add(survey.unmarkedShift(options, said::add, said::add));
        return said;
    }

    private static RawRow packedRow(String text) {
        long cell = PackedCell.of(text.toCharArray(), 0, text.length());
        return new RawRow(2, new Object[] {cell == PackedCell.NONE ? text : null}, new long[] {cell}, text.length());
    }

    private String anyText() {
        return switch (random.nextInt(8)) {
            case 0 ->
                any("0000", "1899", "1904", "2000", "2024", "2100", "20x4") + "-" + any("00", "01", "02", "12", "13")
                        + any("-", "-", "-", ".") + any("00", "01", "28", "29", "30", "31", "32");
            case 1 -> any("EUR", "eur", "fixed", "constant", "Quarterly", "no", "NULL", "A1", "é", "a@", "Z[");
            case 2 -> digits(random.nextInt(3)) + any(".", ",") + digits(random.nextInt(4)) + any("", ".5", "%", "%%");
            case 3 -> digits(1 + random.nextInt(16)) + any("", "%");
            default ->
                digits(1 + random.nextInt(4))
                        + any(".", ",")
                        + digits(1 + random.nextInt(random.nextBoolean() ? 3 : 14))
                        + any("", "", "%");
        };
    }

    private String digits(int count) {
        StringBuilder digits = new StringBuilder();
        for (int i = 0; i < count; i++) {
            digits.append(any("0", "0", "1", "1", "2", "5", "9"));
        }
        return digits.toString();
    }

    private String any(String... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
