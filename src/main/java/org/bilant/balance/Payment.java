package org.bilant.balance;

import org.bilant.money.Money;

/**
 * What policyholders are expected to be paid at one time.
 *
 * @param time in years after the closing
 * @param amount unrounded
 */
public record Payment(double time, Money amount) {}
