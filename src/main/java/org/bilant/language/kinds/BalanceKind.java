package org.bilant.language.kinds;

import static org.bilant.language.types.Scalar.MONEY;
import static org.bilant.language.types.Scalar.RATE;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.bilant.balance.Balance;
import org.bilant.language.types.Block;
import org.bilant.language.types.Builtin;
import org.bilant.language.types.Call;
import org.bilant.language.types.Field;
import org.bilant.language.types.Kind;
import org.bilant.language.types.ListType;
import org.bilant.language.types.RecordType;
import org.bilant.language.types.Row;
import org.bilant.language.types.Type;
import org.bilant.language.types.Union;
import org.bilant.solve.Rates;

/** The fields of the kind {@code balance}. */
public final class BalanceKind {
    private static final Type ASSETS =
            new ListType(Union.named("asset", HoldingKind.HOLDING, LoanKind.LOAN, FlowTable.ROW.table()));
    private static final Type LIABILITIES =
            new ListType(Union.named("liability", ContractKind.CONTRACT, PolicyKind.POLICY));
    private static final RecordType PAST_YEAR =
            RecordType.record().with("credited", RATE).with("reinvestment", RATE);

    /** The kind. */
    public static final Kind<Fund> BALANCE = Kind.of(
            "balance",
            "A discounted balance sheet: what the assets will pay, against what the liabilities will cost.",
            Fund.class,
            List.of(
                    Field.required("assets", ASSETS, "Holdings, loans and tables of flows; or one such table.")
                            .accepting(Union.of(ASSETS, FlowTable.ROW.table()), BalanceKind::listOfAssets),
                    Field.optional("cash", MONEY, "Money in hand at the closing."),
                    Field.required("liabilities", LIABILITIES, "Contracts and policies, as they stand at the closing."),
                    ContractKind.yearly(Field.required(
                            "reinvestment",
                            new ListType(RATE),
                            "What all cash earns: one rate, or one a year, the last of which goes on.")),
                    Field.withDefault("share", RATE, 1, "The part of the income that goes to policyholders."),
                    Field.optional(
                            "at", Moments.TYPE, "The closing: a date, or a time since the start of undated loans."),
                    Field.withDefault(
                            "history",
                            PAST_YEAR.table(),
                            List.of(),
                            "The years rolled forward since `at`. The members answer for the end of the last.")),
            Fund::resolve,
            BalanceKind::members);

    private BalanceKind() {}

    /** The balance sheet whose member is called, charged to the call. */
    static Balance balance(Call call) {
        return call.subject(BALANCE).balance().chargedTo(call.budget());
    }

    static Block rollForward(Call call) {
        Block fund = call.subject();
        List<?> rates = fund.list("reinvestment");
        List<Row> history = new ArrayList<>(fund.rows("history"));
        history.add(PAST_YEAR.row(Rates.checked("credited", call.number("credited")), rates.get(0)));
        List<?> later = rates.size() == 1 ? rates : rates.subList(1, rates.size());
        return BALANCE.create(Map.of("history", history, "reinvestment", later), fund, call.budget());
    }

    private static Object listOfAssets(Object given) {
        boolean isTable = given instanceof List<?> list
                && !list.isEmpty()
                && list.get(0) instanceof Row row
                && !(row instanceof Block);
        return isTable ? List.of(given) : given;
    }

    private static List<Builtin> members() {
        return Stream.of(
                        BalanceMembers.equation(),
                        BalanceMembers.market(),
                        BalanceReports.challet(),
                        BalanceReports.meanYield(),
                        BalanceReports.yieldChange(),
                        BalanceMembers.parts())
                .flatMap(List::stream)
                .toList();
    }
}
