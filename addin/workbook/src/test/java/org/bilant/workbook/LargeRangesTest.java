package org.bilant.workbook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.bilant.workbook.Sample.lines;

import org.apache.poi.xssf.usermodel.XSSFCell;
import org.bilant.host.BilantException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LargeRangesTest {
    /** A column has 1,048,576 rows. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            SUM(Short!A:A)                                | 3
            COUNTIF(Short!A:A,">1")                       | 1
            COUNTIF(Short!A:A,"")                         | 1048574
            COUNTIF(Short!A:A,"<>1")                      | 1048575
            COUNTBLANK(Short!A:A)                         | 1048574
            SUMPRODUCT(--(Short!A:A=0))                   | 1048574
            IFERROR(INDEX(Short!A:A,100),7)               | 0
            INDEX(Long!A:A,MATCH(2,Short!A:A,0))          | 20
            SUMPRODUCT(Short!A:A,Long!A:A)                | 50
            SUMIFS(Long!A:A,Short!A:A,2)                  | 20
            Short!A:A+5                                   | 5
            """)
    void aWholeColumnHasItsEmptyRowsWhereTheyCount(String formula, double expected) {
        Sample book = new Sample().put("Short!A1", 1, 2).put("Long!A1", 10, 20, 30, 40, 50);
        assertThat(book.put("B9", "=" + formula).recalculate().number("B9")).isEqualTo(expected);
    }

    @Test
    void aFormulaThatReadsTooMuchEndsTheRecalculation() {
        Sample book = new Sample().put("A1", "=SUM(B2:XFD1000000)");
        assertThatThrownBy(book::recalculate)
                .isInstanceOf(BilantException.class)
                .hasMessage("S!A1: this goes past the limit of 50000000 cells read by one formula");
    }

    @Test
    void andSoDoesAnArrayThatIsTooLarge() {
        Sample book = new Sample().array("A1:A1", "B1:Z1000000");
        assertThatThrownBy(book::recalculate).hasMessageStartingWith("S!A1: this goes past the limit");
        ((XSSFCell) book.cell("A1")).getCTCell().getF().setRef("A1:XFD1048576");
        assertThatThrownBy(book::recalculate).hasMessageStartingWith("the array formula at S!A1: this goes past");
    }

    @Test
    void aHugeTermIsRefusedInItsCell() {
        Sample book = new Sample().put("A1", "=AMORTTABLE(0.05,90,1E9)", "=WORKDAY(1,1E9)", "=NETWORKDAYS(1,2958465)");
        assertThat(lines(book.recalculate().report.errors()))
                .containsExactly("S!A1: #NUM! from AMORTTABLE: this goes past the limit of 40000 periods");
        assertThat(book.report.kept()).extracting(Recalculation.Note::cell).containsExactly("S!A2", "S!A3");
    }
}
