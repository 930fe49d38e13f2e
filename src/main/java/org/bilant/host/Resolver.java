package org.bilant.host;

import java.util.List;
import java.util.Map;

/**
 * Gives a model its imports and its data. The engine opens no file: without a resolver a model can import the standard library and
 * nothing else. A model that many threads evaluate calls its resolver from all of them.
 */
@FunctionalInterface
public interface Resolver {
    /**
     * The text of an imported model.
     *
     * @param path relative to the folder of the main model unless it is absolute, with {@code /} between its parts
     * @throws BilantException if it cannot be had; the message is shown to the user at the {@code import}
     */
    String source(String path);

    /**
     * The rows of a data file. Each kind of table has these columns, of which those in brackets may be missing:
     *
     * <ul>
     *   <li>{@code holdings}: id, settlement, maturity, coupon, price, nominal, [currency, frequency, repayment,
     *       redemption, basis, fees, market_price]
     *   <li>{@code contracts}: reserve, term (in years) or matures, [id, generation, currency, guarantee, credited,
     *       lapses, age, deaths, paid_on_death, paid_on_surrender, premium]
     *   <li>{@code flows}: date or time (in years), amount or its parts, [id, currency, income, principal, probability]
     *   <li>{@code mortality}: age, survivors or death_rate, [duration]. A row with a duration, from 1, is a select rate,
     *       and its age is that at entry.
     *   <li>{@code triangle}: origin, development, paid, [currency]
     * </ul>
     *
     * @param kind the name of the function that the model calls
     * @param path as for {@link #source}
     * @param options the call's other arguments that concern the file, such as {@code sheet}; {@code column.coupon} is
     *     the header under which the column {@code coupon} is found
     * @throws BilantException if they cannot be had; the message is shown to the user at the call
     */
    default List<DataRow> rows(String kind, String path, Map<String, String> options) {
        throw new BilantException("a model cannot read data files here");
    }
}
