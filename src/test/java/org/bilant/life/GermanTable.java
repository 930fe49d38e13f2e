package org.bilant.life;

/** The table of the 23 German companies (1883), from age 30 to 55, as Dumas quotes it. */
public final class GermanTable {
    /** A life who enters it at 30. */
    public static final Life THIRTY = Life.aged(
            30,
            MortalityTable.fromSurvivors(
                    30, 91578, 90770, 89952, 89121, 88280, 87424, 86551, 85662, 84756, 83828, 82878, 81903, 80897,
                    79862, 78799, 77707, 76590, 75450, 74281, 73077, 71831, 70528, 69166, 67741, 66251, 64695));

    private GermanTable() {}
}
