package org.bilant.columns;

import java.util.List;
import java.util.Map;

/**
 * The headers under which custodians and accounting systems export the columns of a holding. They are less certain than
 * a column's own, so they count only in a file that has none of those: a trade date stands in for a missing settlement
 * date, but does not compete with one.
 */
public final class ExportHeaders {
    private static final Map<String, String> BY_COLUMN = Map.ofEntries(
            Map.entry(
                    "id",
                    "isin code, code isin, isin number, isin nummer, numéro isin, security isin, cusip number, "
                            + "cusip id, cusip code, cusip isin, isin cusip, isin wkn, wkn isin, sedol, figi, "
                            + "security identifier, security number, security code, asset id, instrument id, "
                            + "instrument code, bond id, position id, code valeur, code titre, code instrument, "
                            + "wertpapierkennnummer, kennnummer, wertpapiernummer, valorennummer, valoren, "
                            + "security description, asset description, asset name, instrument name, bond name, "
                            + "libellé valeur, libellé titre, nom du titre, désignation des valeurs, "
                            + "wertpapierbezeichnung, wertpapiername, gattungsbezeichnung"),
            Map.entry(
                    "settlement",
                    "actual settlement date, actual settle date, contractual settlement date, "
                            + "contractual settle date, original settle date, original settlement date, "
                            + "purchase settlement date, purchase settle date, settle, value date, date valeur achat, "
                            + "date de règlement livraison, date de dénouement, valutatag, wertstellung, "
                            + "wertstellungsdatum, kaufvaluta, erfüllungstag, abrechnungstag, date acquired, "
                            + "date purchased, original purchase date, original acquisition date, buy date, "
                            + "tax lot date, lot date, date d'entrée, acheté le, zugangsdatum, "
                            + "anschaffungstag, erwerbstag, einstandsdatum, gekauft am, trade date, "
                            + "original trade date, date de négociation, date d'opération, handelstag, handelsdatum, "
                            + "schlusstag"),
            Map.entry(
                    "maturity",
                    "final maturity, final maturity date, stated maturity, stated maturity date, legal maturity, "
                            + "legal final maturity, échéance finale, date d'échéance finale, date de fin, "
                            + "fällig, fällig am, fälligkeitstag, endfälligkeitsdatum, endverfall, laufzeitende"),
            Map.entry(
                    "coupon",
                    "stated rate, stated coupon, annual coupon, annual coupon rate, annual rate, fixed rate, "
                            + "rate of interest, coupon interest rate, nominal interest rate, current coupon, "
                            + "taux fixe, taux annuel, taux d'intérêt nominal, coupon annuel, nominalzinssatz, "
                            + "nominalverzinsung, zinskupon, kuponzins, kuponrate"),
            Map.entry(
                    "price",
                    "original price, original purchase price, original cost price, clean purchase price, "
                            + "purchase clean price, price paid, buy price, trade price, execution price, "
                            + "unit cost, original unit cost, prix de revient unitaire, pru, cours de revient, "
                            + "cours d'acquisition, prix pied de coupon, cours pied de coupon, "
                            + "prix d'achat pied de coupon, cours d'exécution, einstandspreis, ankaufskurs, "
                            + "zugangskurs, ausführungskurs, abrechnungskurs"),
            Map.entry(
                    "nominal",
                    "principal amount, notional amount, original face, original face value, original par, "
                            + "par face, shares par, par shares, shares par value, nominal held, nominal détenu, "
                            + "valeur faciale, quantité nominal, nominal quantité, nominalbestand, nominalvolumen, "
                            + "stück nominal, nominal stück, stück nennwert, nennwert stück"),
            Map.entry(
                    "currency",
                    "security currency, local currency, issue currency, nominal currency, instrument currency, "
                            + "currency code, iso currency, code devise, devise du titre, devise d'émission, "
                            + "devise de cotation, nominalwährung, wertpapierwährung, emissionswährung, "
                            + "währungscode"),
            Map.entry(
                    "frequency",
                    "pay frequency, interest frequency, interest payment frequency, coupon payment frequency, "
                            + "payments per year, fréquence du coupon, fréquence des coupons, fréquence de paiement, "
                            + "périodicité du coupon, périodicité des coupons, coupons par an, zinsfrequenz, "
                            + "zahlungsfrequenz, couponfrequenz, zinsrhythmus, zahlungsrhythmus, zinsintervall, "
                            + "kupons pro jahr, zinszahlungen pro jahr, zinstermine pro jahr"),
            Map.entry(
                    "basis",
                    "day count method, day count code, day basis, accrual basis, interest basis, "
                            + "convention de calcul, convention de jours, décompte des jours, base de jours, "
                            + "zinsberechnungsmethode, zinskonvention, zinstagekonvention, tageszählung"),
            Map.entry(
                    "fees",
                    "commissions, commission amount, brokerage, purchase fees, transaction fees, frais de courtage, "
                            + "frais de transaction, transaktionskosten, anschaffungsnebenkosten, kaufspesen"),
            Map.entry(
                    "market_price",
                    "current market price, clean market price, closing price, valuation price, cours de clôture, "
                            + "cours de valorisation, dernier cours, bewertungskurs, stichtagskurs, schlusskurs"));

    private ExportHeaders() {}

    /** The headers for a column, the most certain first. Only the columns of a file of holdings have any. */
    @SuppressWarnings("ReferenceEquality") // Each is declared once, and a record's equals is slow to start.
    public static List<String> of(FileColumn column) {
        String headers = BY_COLUMN.get(column.name());
        return headers == null || HoldingColumns.TABLE.columns().stream().noneMatch(each -> each == column)
                ? List.of()
                : List.of(headers.split(", ", -1));
    }
}
