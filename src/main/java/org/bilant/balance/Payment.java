package org.bilant.balance;

import java.util.List;
import java.util.stream.IntStream;
import org.bilant.money.Money;
import org.bilant.solve.CashFlows;

/**
 * What policyholders are expected to be paid at one time.
 *
 * @param time in years after the closing
 * @param amount unrounded
 */
public record Payment(double time, Money amount) {
    static List<Payment> all(CashFlows flows, Closing closing) {
        return IntStream.range(0, flows.size())
                .mapToObj(j -> new Payment(flows.time(j), closing.money(flows.amount(j))))
                .toList();
    }
}
