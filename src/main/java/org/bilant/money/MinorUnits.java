package org.bilant.money;

/** The decimals of each currency in ISO 4217. Every rounding asks, so they are in a table with a place for every code. */
final class MinorUnits {
    private static final int LETTERS = 26;
    private static final int USUAL = 2;

    /** How many more decimals a currency has than is usual. */
    private static final byte[] MORE = new byte[LETTERS * LETTERS * LETTERS];

    static {
        set(0, "BIF CLP DJF GNF ISK JPY KMF KRW PYG RWF UGX UYI VND VUV XAF XOF XPF");
        set(3, "BHD IQD JOD KWD LYD OMR TND");
        set(4, "CLF UYW");
    }

    private MinorUnits() {}

    /** For a code of three capital letters. */
    static int decimals(String currency) {
        return USUAL + MORE[place(currency)];
    }

    private static void set(int decimals, String currencies) {
        for (String currency : currencies.split(" ", -1)) {
            MORE[place(currency)] = (byte) (decimals - USUAL);
        }
    }

    private static int place(String currency) {
        return ((currency.charAt(0) - 'A') * LETTERS + currency.charAt(1) - 'A') * LETTERS + currency.charAt(2) - 'A';
    }
}
