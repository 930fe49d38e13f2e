package org.bilant.files.table;

import static org.bilant.files.table.Column.NOTHING;
import static org.bilant.files.table.Column.Sign.NOT_NEGATIVE;
import static org.bilant.files.table.Column.Sign.POSITIVE;

import java.math.BigDecimal;
import java.time.LocalDate;

/** The columns of holdings, contracts and flows, under their English, French and German names. */
final class Layouts {
    private static final String LABELS =
            "identifier, identifiant, isin, cusip, code, reference, référence, ref, name, nom, "
                    + "libellé, désignation, bezeichnung, description, label";
    private static final String MATURITIES =
            "maturity, maturity date, matures, due date, end date, échéance, date d'échéance, "
                    + "maturité, date de maturité, fälligkeit, fälligkeitsdatum, endfälligkeit, verfall, verfalldatum, ablauf";
    private static final BigDecimal LONGEST_TIME = BigDecimal.valueOf(1000);

    private Layouts() {}

    static NamedLayout holdings() {
        return new NamedLayout(
                Column.of(
                        "id",
                        Column.Type.TEXT,
                        LABELS + ", security, security id, security name, bond, holding, instrument, titre, "
                                + "obligation, titel, wertpapier, anleihe, valor, wkn"),
                Column.of(
                        "settlement",
                        Column.Type.DATE,
                        "settlement date, settle date, settled, purchase date, date of purchase, "
                                + "purchased, bought, acquisition date, acquired, date d'achat, date d'acquisition, date de règlement, "
                                + "règlement, date de valeur, kaufdatum, kauftag, erwerbsdatum, anschaffungsdatum, valuta, "
                                + "valutadatum, abrechnungsdatum"),
                Column.of(
                        "maturity",
                        Column.Type.DATE,
                        MATURITIES + ", redemption date, date de remboursement, rückzahlungsdatum"),
                Column.of(
                        "coupon",
                        Column.Type.RATE,
                        "coupon rate, cpn, rate, interest rate, nominal rate, taux, taux nominal, "
                                + "taux facial, taux du coupon, taux d'intérêt, kupon, kuponsatz, couponsatz, zins, zinssatz, nominalzins"),
                Column.of(
                                "price",
                                Column.Type.PRICE,
                                "purchase price, clean price, cost price, acquisition price, prix, prix d'achat, "
                                        + "cours, cours d'achat, prix d'acquisition, kurs, kaufkurs, einstandskurs, anschaffungskurs, "
                                        + "erwerbskurs, preis, kaufpreis")
                        .only(POSITIVE),
                Column.of(
                                "nominal",
                                Column.Type.AMOUNT,
                                "nominal amount, nominal value, face, face value, face amount, par, par value, "
                                        + "par amount, principal, notional, valeur nominale, montant nominal, nennwert, nennbetrag, "
                                        + "nominalwert, nominalbetrag, nominale")
                        .only(POSITIVE),
                currency(),
                Column.of(
                                "frequency",
                                Column.Type.WORD,
                                "freq, coupon frequency, payment frequency, coupons per year, fréquence, "
                                        + "périodicité, frequenz, kuponfrequenz, häufigkeit, zahlungsweise, zinszahlungen")
                        .word(BigDecimal.ONE, "annual, annually, yearly, annuel, annuelle, jährlich")
                        .word(
                                BigDecimal.valueOf(2),
                                "semi-annual, semi-annually, half-yearly, semestriel, semestrielle, halbjährlich")
                        .word(BigDecimal.valueOf(3), "four-monthly, quadrimestriel, quadrimestrielle, viermonatlich")
                        .word(
                                BigDecimal.valueOf(4),
                                "quarterly, trimestriel, trimestrielle, vierteljährlich, quartalsweise")
                        .word(BigDecimal.valueOf(6), "two-monthly, bimestriel, bimestrielle, zweimonatlich")
                        .word(BigDecimal.valueOf(12), "monthly, mensuel, mensuelle, monatlich")
                        .orElse("one coupon a year"),
                Column.of(
                                "repayment",
                                Column.Type.WORD,
                                "repayment type, plan, amortisation, amortization, amortissement, "
                                        + "type d'amortissement, mode d'amortissement, remboursement, mode de remboursement, tilgung, "
                                        + "tilgungsart, rückzahlungsart")
                        .word(
                                "fixed",
                                "bullet, at maturity, in fine, fixe, échéance fixe, endfällig, gesamtfällig, fest")
                        .word(
                                "constant",
                                "linear, straight line, constant amortisation, constant amortization, linéaire, "
                                        + "amortissement constant, amortissements constants, konstant, ratentilgung, konstante tilgung")
                        .word(
                                "annuity",
                                "annuities, annuité, annuités, annuité constante, annuités constantes, annuität, "
                                        + "annuitäten, annuitätisch, annuitätentilgung")
                        .orElse("fixed"),
                Column.of(
                                "redemption",
                                Column.Type.PRICE,
                                "redemption price, redemption value, prix de remboursement, "
                                        + "cours de remboursement, valeur de remboursement, rückzahlung, rückzahlungskurs, tilgungskurs")
                        .only(POSITIVE)
                        .orElse("100"),
                Column.of(
                                "basis",
                                Column.Type.DAY_COUNT,
                                "day count, day count basis, day count convention, base, base de calcul, "
                                        + "convention, zinsmethode, zinsusanz, usanz, zinstagemethode")
                        .orElse("actual/actual"),
                Column.of(
                                "fees",
                                Column.Type.AMOUNT,
                                "fee, commission, transaction costs, frais, frais d'achat, frais d'acquisition, "
                                        + "courtage, gebühren, gebühr, spesen")
                        .only(NOT_NEGATIVE)
                        .orElse(NOTHING),
                Column.of(
                                "market_price",
                                Column.Type.PRICE,
                                "current price, last price, cours de marché, prix de marché, "
                                        + "cours de bourse, cours actuel, marktkurs, marktpreis, börsenkurs, aktueller kurs, tageskurs")
                        .only(POSITIVE)
                        .orElse("no market value"));
    }

    static void checkHolding(Row row) {
        if (row.get("settlement") instanceof LocalDate bought
                && row.get("maturity") instanceof LocalDate due
                && !due.isAfter(bought)) {
            row.refuse("maturity", "is not after the purchase, on " + bought);
        }
    }

    static NamedLayout contracts() {
        return new NamedLayout(
                Column.of("id", Column.Type.TEXT, LABELS + ", contract, policy, contrat, police, vertrag")
                        .orElse(NOTHING),
                Column.of(
                                "reserve",
                                Column.Type.AMOUNT,
                                "reserves, savings, account value, provision, provision mathématique, pm, "
                                        + "épargne, encours, deckungskapital, deckungsrückstellung, guthaben")
                        .only(NOT_NEGATIVE),
                Column.of(
                                "term",
                                Column.Type.YEARS,
                                "remaining term, years, durée, durée restante, durée résiduelle, terme, laufzeit, "
                                        + "restlaufzeit")
                        .only(POSITIVE)
                        .orElse(NOTHING),
                Column.of("matures", Column.Type.DATE, MATURITIES).orElse(NOTHING),
                currency(),
                Column.of(
                                "guarantee",
                                Column.Type.RATE,
                                "guaranteed rate, garantie, taux garanti, taux minimum garanti, tmg, "
                                        + "garantiezins, rechnungszins")
                        .orElse("no guarantee"),
                Column.of(
                                "credited",
                                Column.Type.RATE,
                                "credited rate, taux servi, taux crédité, verzinsung, gesamtverzinsung")
                        .orElse(NOTHING),
                Column.of(
                                "lapses",
                                Column.Type.RATE,
                                "lapse, lapse rate, surrenders, surrender rate, rachats, taux de rachat, storno, "
                                        + "stornoquote")
                        .only(NOT_NEGATIVE)
                        .orElse("no lapses"),
                Column.of("age", Column.Type.YEARS, "alter").only(NOT_NEGATIVE).orElse(NOTHING),
                Column.of("generation", Column.Type.TEXT, "cohort, cohorte, tarifgeneration")
                        .orElse(NOTHING),
                share("deaths", "death rate, décès, taux de décès, sterblichkeit")
                        .orElse(NOTHING),
                share("paid_on_death", "versé au décès").orElse("100%"),
                share("paid_on_surrender", "versé au rachat").orElse("100%"),
                Column.of(
                                "premium",
                                Column.Type.AMOUNT,
                                "yearly premium, annual premium, prime, prime annuelle, prämie, jahresprämie, "
                                        + "beitrag")
                        .only(NOT_NEGATIVE)
                        .orElse(NOTHING));
    }

    static void checkContract(Row row) {
        checkTime(row, "term", "matures");
    }

    static NamedLayout flows() {
        return new NamedLayout(
                Column.of(
                                "date",
                                Column.Type.DATE,
                                "payment date, date de paiement, datum, zahlungsdatum, " + MATURITIES)
                        .orElse(NOTHING),
                Column.of("time", Column.Type.YEARS, "t, at, year, years, année, années, temps, jahr, jahre, zeit")
                        .only(NOT_NEGATIVE)
                        .orElse(NOTHING),
                Column.of("id", Column.Type.TEXT, LABELS).orElse(NOTHING),
                Column.of("amount", Column.Type.AMOUNT, "flow, cash flow, payment, montant, flux, betrag, zahlung")
                        .orElse(NOTHING),
                Column.of("income", Column.Type.AMOUNT, "interest, revenu, revenus, intérêts, ertrag, zinsen")
                        .orElse(NOTHING),
                Column.of("principal", Column.Type.AMOUNT, "capital, kapital, tilgung")
                        .orElse(NOTHING),
                share("probability", "probabilité, wahrscheinlichkeit").orElse("certain"),
                currency());
    }

    static void checkFlow(Row row) {
        checkTime(row, "time", "date");
        if (row.problems().isEmpty()
                && row.get("amount") == null
                && row.get("income") == null
                && row.get("principal") == null) {
            row.refuse("it needs an `amount`, or its `income` or `principal`");
        }
    }

    private static void checkTime(Row row, String years, String date) {
        if (row.problems().isEmpty() && (row.get(years) == null) == (row.get(date) == null)) {
            row.refuse("it needs either `" + years + "`, in years, or `" + date + "`, and not both");
        } else if (row.get(years) instanceof BigDecimal time && time.compareTo(LONGEST_TIME) > 0) {
            row.refuse(years, "must be years from now; for a day of the calendar, use a column `" + date + "`");
        }
    }

    private static Column share(String name, String headers) {
        return Column.of(name, Column.Type.SHARE, headers).only(NOT_NEGATIVE);
    }

    private static Column currency() {
        return Column.of(Row.CURRENCY, Column.Type.CURRENCY, "ccy, cur, devise, monnaie, währung, whg")
                .orElse("no currency of its own");
    }
}
