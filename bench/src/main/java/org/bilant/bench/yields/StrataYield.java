package org.bilant.bench.yields;

import com.opengamma.strata.basics.ReferenceData;
import com.opengamma.strata.basics.currency.Currency;
import com.opengamma.strata.basics.date.BusinessDayAdjustment;
import com.opengamma.strata.basics.date.DayCounts;
import com.opengamma.strata.basics.date.DaysAdjustment;
import com.opengamma.strata.basics.schedule.Frequency;
import com.opengamma.strata.basics.schedule.PeriodicSchedule;
import com.opengamma.strata.basics.schedule.StubConvention;
import com.opengamma.strata.pricer.bond.DiscountingFixedCouponBondProductPricer;
import com.opengamma.strata.product.LegalEntityId;
import com.opengamma.strata.product.SecurityId;
import com.opengamma.strata.product.bond.FixedCouponBond;
import com.opengamma.strata.product.bond.FixedCouponBondYieldConvention;
import com.opengamma.strata.product.bond.ResolvedFixedCouponBond;

/** The yield by OpenGamma Strata, with all that the bonds have in common made once, and no calendar to consult. */
final class StrataYield {
    private static final ReferenceData DATA = ReferenceData.minimal();
    private static final SecurityId SECURITY = SecurityId.of("bench", "bond");
    private static final LegalEntityId ISSUER = LegalEntityId.of("bench", "issuer");
    private static final DiscountingFixedCouponBondProductPricer PRICER =
            DiscountingFixedCouponBondProductPricer.DEFAULT;

    private StrataYield() {}

    static double effectiveYield(Quote quote) {
        ResolvedFixedCouponBond bond = FixedCouponBond.builder()
                .securityId(SECURITY)
                .legalEntityId(ISSUER)
                .currency(Currency.EUR)
                .notional(100)
                .fixedRate(quote.coupon())
                .dayCount(DayCounts.ACT_ACT_ICMA)
                .accrualSchedule(PeriodicSchedule.of(
                        quote.issued(),
                        quote.matures(),
                        quote.frequency() == 1 ? Frequency.P12M : Frequency.P6M,
                        BusinessDayAdjustment.NONE,
                        StubConvention.NONE,
                        false))
                .yieldConvention(FixedCouponBondYieldConvention.DE_BONDS)
                .settlementDateOffset(DaysAdjustment.NONE)
                .build()
                .resolve(DATA);
        double dirty = PRICER.dirtyPriceFromCleanPrice(bond, quote.settles(), quote.price() / 100);
        // Strata's yield compounds with each coupon.
        double nominal = PRICER.yieldFromDirtyPrice(bond, quote.settles(), dirty);
        return Math.pow(1 + nominal / quote.frequency(), quote.frequency()) - 1;
    }
}
