package org.bilant.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EvalCommandTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            =1/3                              | 0.3333333333333333
            2^70                              | 1.1805916207174113E21
            =1e-7*1                           | 0.0000001
            =DATE(2024,2,29)                  | 45351
            =1<2                              | TRUE
            ="a"&CHAR(10)&"b"                 | a\\nb
            ={1,-2;-3.5e1,4}*2                | {2,-4;-70,8}
            ={"say ""a""\",TRUE,#N/A}          | {"say ""a""\",TRUE,#N/A}
            =ABS({-1,2})                      | {1,2}
            =IF(TRUE,1,1/0)                   | 1
            =IF(FALSE,1)                      | FALSE
            =IFERROR(1/{0,2},"-")             | {"-",0.5}
            =A1+SUM(B:B)                      | 0
            =LOANTABLE(600,0,2,"annuity",)    | {1,300,0,300,300;2,300,0,300,0}
            =INDEX(LOANTABLE(600,0,2),0,2)    | {0;600}
            = pmt( 0, 48, 30000, -6000 )      | -500
            """)
    void printsOneLine(String formula, String result) {
        assertThat(Run.of("eval", formula)).isEqualTo(new Run(0, result + "\n", ""));
    }

    @Test
    void takesLongFormulasAndLongTexts() {
        assertThat(Run.of("eval", "=1" + "+1".repeat(2000)).out()).isEqualTo("2001\n");
        assertThat(Run.of("eval", "=SUM({1" + ",-1.5".repeat(10_000) + "})").out())
                .isEqualTo("-14999\n");
        assertThat(Run.of("eval", "=LEN(\"" + "a\"\"".repeat(400) + "\")").out())
                .isEqualTo("800\n");
    }

    @Test
    void anErrorValueComesWithItsReason() {
        Run run = Run.of("eval", "=EFFYIELD(0.035,\"n/a\",10)");
        assertThat(run)
                .isEqualTo(new Run(
                        2,
                        "#VALUE!\n",
                        "error: #VALUE! from EFFYIELD: `price` must be a number, but is the text \"n/a\"\n"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            =EFFYIELD(0.035;95;10)     | expected ',' or ')' at `;95;10)`
            =ABS(1)+                   | expected a value at its end
            =IRR({1,2}))               | unexpected `)`
            =LEN("a)                   | a quotation mark or a bracket is not closed
            =EFFYIELD(0.03,95,10,fixd) | the name `fixd` is not defined
            """)
    void whatIsNoFormulaIsBadInput(String formula, String cause) {
        assertThat(Run.of("eval", formula))
                .isEqualTo(new Run(2, "", "error: the formula cannot be read: " + cause + "\n"));
    }

    @Test
    void errorValuesInAStreamLeaveTheStatusAtZero() {
        Run run = Run.withInput("\uFEFF=1/0\r\n\n=NOPE(1)\n=EFFYIELD(0.035,0,10)", "eval", "-");
        assertThat(run.status()).isZero();
        assertThat(run.out()).isEqualTo("#DIV/0!\n\n#NAME?\n#NUM!\n");
        assertThat(run.err())
                .startsWith(
                        "line 3: #NAME?: Bilant does not have the function NOPE\nline 4: #NUM! from EFFYIELD: `price`");
    }

    @Test
    void aLineThatIsNoFormulaStillHasItsLineOut() {
        Run run = Run.withInput("=1\n=(\n=" + "(".repeat(5000) + "\n=4\n", "eval", "-");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out()).isEqualTo("1\n#NAME?\n#NAME?\n4\n");
        assertThat(run.err())
                .startsWith("error: line 2: the formula cannot be read")
                .hasLineCount(2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void readsLinesAfterAByteOrderMark(String encoding) {
        byte[] input = "\uFEFF=1+1\r\n=\"é\"\r\n".getBytes(Charset.forName(encoding));
        assertThat(Run.withInput(input, "eval", "-")).isEqualTo(new Run(0, "2\né\n", ""));
    }

    @Test
    void writesCsvAndJson() {
        String table = "={1,\"=a\";TRUE,#N/A}";
        assertThat(Run.of("eval", table, "--format", "csv").out()).isEqualTo("1,'=a\ntrue,#N/A\n");
        assertThat(Run.of("eval", table, "--format", "json").out()).isEqualTo("[[1,\"=a\"],[true,\"#N/A\"]]\n");
    }
}
