package org.bilant.ledger;

import org.bilant.money.Money;

/**
 * One line of the table that compares valuation rules.
 *
 * @param rule the rule
 * @param price the book value per 100 outstanding, unrounded
 * @param bookValue the clean book value
 * @param overCost the book value less the cost
 */
public record Appraisal(Valuation rule, double price, Money bookValue, Money overCost) {}
