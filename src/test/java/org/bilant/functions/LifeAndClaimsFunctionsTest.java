package org.bilant.functions;

import org.bilant.testkit.Case;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LifeAndClaimsFunctionsTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            =LIFEVALUE({"age","lx";60,100;61,80;,},60,1,0,"Temporaire") | 0.2
            =LIFEVALUE({60,1;61,0.8},60,1,0,"pure")                     | 0.8
            =LIFEVALUE({60,0.2},60,1,0.25,"pure")                       | 0.64
            =LIFEVALUE({60,0.5;61,1},60,2,1,"term")                     | 0.375
            =LIFEVALUE({60,100;61,80},61,0,0.04)                        | 1
            =LIFEANNUITY({60,100;61,80},60,0,0.04)                      | 0
            =LIFEANNUITY({60,100;61,80},60,2,0)                         | 1.8
            =LIFERESERVE({60,100;61,80},60,1,1,0.04)                    | 1
            =LIFERETRO({60,100;61,80},60,1,0,0.04,0.02)                 | 0
            =CLAIMSPV({50,25},0,0.21,0.5)                               | 33.275
            =CHAINLADDER({100,150,165;110,168,;120,"","";,,})           | {165,165,0;168,184.8,16.8;120,199.885714285714,79.885714285714}
            """)
    void readsTheEdgesOfItsArguments(String formula, String expected) {
        new Case(formula, formula, expected, 1e-11).check(Formulas.evaluate(formula));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            =LIFEVALUE({60,8.8;61,9.2},60,1,0)           | NUM   | per thousand
            =LIFEVALUE({60,0.8;61,1.2},60,1,0)           | NUM   | is 1.2 at age 61
            =LIFEVALUE({60,100;62,90},60,1,0)            | NUM   | row 2 has 62 in place of 61
            =LIFEVALUE({60,100,1;61,90,1},60,1,0)        | NUM   | two columns
            =LIFEVALUE({60,100;61,"x"},60,1,0)           | VALUE | row 2
            =LIFEVALUE({60,100;61,},60,1,0)              | VALUE | row 2 has 61 and blank
            =LIFEVALUE({60,100;61,90},59,1,0)            | NUM   | `age` is 59
            =LIFEVALUE({60,100;61,90},60,2,0)            | NUM   | from age 61 to 62
            =LIFEVALUE({60,100;61,90},60,1E300,0)        | NUM   | outside any mortality table
            =LIFEVALUE({60,100;61,90},60,0.5,0)          | NUM   | whole number of years
            =LIFEVALUE({60,100;61,90},60,1,-1)           | NUM   | above -100%
            =LIFEVALUE({60,100;61,90},60,1,0,"whole")    | VALUE | `cover`
            =LIFEPREMIUM({60,100;61,90},60,0,0)          | NUM   | at least 1
            =LIFERESERVE({60,100;61,90},60,1,2,0)        | NUM   | `elapsed`
            =LIFERETRO({60,100;61,0},60,1,1,0)           | NUM   | nobody
            =CLAIMSPV({50,"x"},0.05)                     | VALUE | entry 2
            =CLAIMSPV({50,25},0.05,0,-1)                 | NUM   | `at`
            =PATTERNREAL(100)                            | NUM   | two accounting years
            =CLAIMSINCOME({0,0},0.05)                    | NUM   | more than 0
            =CHAINLADDER({100,,165;110,168,})            | VALUE | row 1, column 2 is blank
            =CHAINLADDER({100,150;110,0})                | NUM   | blank
            """)
    void refusesBadArgumentsAndSaysWhy(String formula, ErrorCode code, String reason) {
        Formulas.assertFails(Formulas.value(formula), code, reason);
    }
}
