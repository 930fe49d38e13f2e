package org.bilant.report.xlsx.book;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.bilant.columns.PlainRows;
import org.bilant.files.HoldingRow;
import org.bilant.functions.CallContext;
import org.bilant.functions.Value;
import org.bilant.host.BilantException;
import org.bilant.ledger.PlainHolding;
import org.bilant.loan.PlainBond;
import org.bilant.report.xlsx.CellContent;
import org.bilant.sheet.SheetFunctions;

/** What Bilant's spreadsheet functions give on the inputs of one holding. Each throws where the function gives an error. */
sealed interface FunctionResults {
    /** XEFFYIELD. */
    double effectiveYield();

    /** XOUTSTANDING, from the purchase on. */
    double outstanding(LocalDate at);

    /** XAMORTCOST, while the bond is held. */
    double amortisedCost(LocalDate at);

    /** XACCRUED, while the bond is held. */
    double accrued(LocalDate at);

    /** The ledger rounds the fees before it solves the yield, and XEFFYIELD does not. */
    static FunctionResults of(HoldingRow row, HoldingInputs inputs) {
        return row.get(PlainRows.HOLDING) instanceof PlainHolding plain
                        && inputs.fees().amount().scale() <= inputs.fees().decimals()
                ? new OfPlainBond(plain.bond(), plain.effectiveYield())
                : new Called(inputs);
    }

    /** The functions end in the closed forms of a plain bond, so they need not be called. A property test holds that. */
    record OfPlainBond(PlainBond bond, double effectiveYield) implements FunctionResults {
        @Override
        public double outstanding(LocalDate at) {
            return at.isBefore(bond.maturity())
                    ? bond.amortises() ? bond.outstanding(bond.on(at).paid()) : 1
                    : 0;
        }

        @Override
        public double amortisedCost(LocalDate at) {
            return bond.price(bond.on(at), effectiveYield);
        }

        @Override
        public double accrued(LocalDate at) {
            return bond.accruedInterest(bond.on(at));
        }
    }

    /** Calls the functions, with the arguments of {@link HoldingFormulas}. */
    record Called(HoldingInputs inputs) implements FunctionResults {
        @Override
        public double effectiveYield() {
            return priced("XEFFYIELD");
        }

        @Override
        public double outstanding(LocalDate at) {
            return call("XOUTSTANDING", "settlement", "maturity", "coupon", at, "repayment", "frequency");
        }

        @Override
        public double amortisedCost(LocalDate at) {
            return priced("XAMORTCOST", at);
        }

        @Override
        public double accrued(LocalDate at) {
            return call("XACCRUED", at, "maturity", "coupon", "frequency", "basis");
        }

        private double priced(String function, LocalDate... at) {
            double fees = 100 * inputs.fees().doubleValue() / inputs.nominal().doubleValue();
            List<Object> arguments = new ArrayList<>(List.of("settlement", "maturity", "coupon", "price"));
            arguments.addAll(List.of(at));
            arguments.addAll(List.of("repayment", "frequency", "redemption", "basis", 0.0, fees));
            return call(function, arguments.toArray());
        }

        /** Each argument is a number, a date, or the name of an input's column. */
        private double call(String function, Object... arguments) {
            List<Value> values = new ArrayList<>();
            for (Object argument : arguments) {
                CellContent cell = argument instanceof String column
                        ? inputs.cell(column)
                        : argument instanceof LocalDate date
                                ? CellContent.date(date)
                                : CellContent.number((Double) argument);
                Double number = cell.stored();
                values.add(number == null ? new Value.Text(String.valueOf(cell.value())) : new Value.Num(number));
            }
            Value result = SheetFunctions.find(function).orElseThrow().call(values, CallContext.of(CellContent.DATES));
            if (result instanceof Value.Num number) {
                return number.value();
            }
            throw new BilantException(function + " gives " + result);
        }
    }
}
