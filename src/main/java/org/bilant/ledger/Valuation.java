package org.bilant.ledger;

/** The rule that gives a holding its book value. Those from {@link #NOMINAL} on are booked at cost, then revalued. */
public enum Valuation {
    /** Amortised cost: the remaining flows, discounted at the purchase yield. */
    EFFECTIVE_RATE("effective_rate"),
    /** The price moves from cost to redemption in proportion to time. */
    STRAIGHT_LINE("straight_line"),
    /** The remaining flows, discounted at a fixed rate. Gaps to the prices paid and received go to their own account. */
    TECHNICAL_RATE("technical_rate"),
    /** Cost, until the principal is repaid. */
    COST("cost"),
    /** Par. */
    NOMINAL("nominal"),
    /** The closing quotation. */
    MARKET("market"),
    /** The lower of cost and the closing quotation. */
    LOWER_OF_COST_AND_MARKET("lower_of_cost_and_market"),
    /** The lower of cost and the mean quotation of the month before closing. */
    STATUTORY_CEILING("statutory_ceiling"),
    /** An earlier, mean or decreed price, less a lump write-down. */
    CRISIS_REFERENCE("crisis_reference"),
    /** Cost if that is at most the redemption price; otherwise the median of cost, quotation and redemption. */
    MEDIAN("median");

    private final String word;

    Valuation(String word) {
        this.word = word;
    }

    /** The rule's name in the language. */
    public String word() {
        return word;
    }

    boolean discounts() {
        return this == EFFECTIVE_RATE || this == TECHNICAL_RATE;
    }

    boolean bookedAtCost() {
        return !discounts() && this != STRAIGHT_LINE;
    }

    boolean revalues() {
        return bookedAtCost() && this != COST;
    }
}
