package org.bilant.language.kinds;

import static org.bilant.language.types.Scalar.BOOL;
import static org.bilant.language.types.Scalar.DURATION;
import static org.bilant.language.types.Scalar.MONEY;
import static org.bilant.language.types.Scalar.NUMBER;
import static org.bilant.language.types.Scalar.RATE;
import static org.bilant.language.types.Scalar.TEXT;

import java.time.Period;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.bilant.claims.ChainLadder;
import org.bilant.claims.Claims;
import org.bilant.host.Limit;
import org.bilant.language.types.Builtin;
import org.bilant.language.types.Call;
import org.bilant.language.types.Field;
import org.bilant.language.types.Kind;
import org.bilant.language.types.ListType;
import org.bilant.language.types.Param;
import org.bilant.language.types.RecordType;
import org.bilant.language.types.Row;
import org.bilant.language.types.Type;
import org.bilant.language.types.Union;
import org.bilant.language.types.Values;
import org.bilant.money.Money;

/** The kind {@code claims}: one underwriting year of non-life business. */
public final class ClaimsKind {
    private static final ListType NUMBERS = new ListType(NUMBER);
    private static final ListType AMOUNTS = new ListType(MONEY);
    private static final Union SHARES = Union.of(NUMBERS, new ListType(RATE));

    static final Kind<ClaimsBook> CLAIMS = Kind.of(
            "claims",
            "The premium and claims of one underwriting year, and how the claims are paid over time.",
            ClaimsBook.class,
            List.of(
                    Field.optional("premium", MONEY, "The gross premium, due at time 0."),
                    Field.optional("pattern", NUMBERS, "The real pattern: payments by policy year, on any scale.")
                            .accepting(SHARES, shares -> shares)
                            .replacing("book", "triangle"),
                    Field.optional("book", NUMBERS, "The book pattern: payments by accounting year, on any scale.")
                            .accepting(SHARES, shares -> shares)
                            .replacing("triangle"),
                    Field.optional(
                            "triangle",
                            Union.of(new ListType(NUMBERS), new ListType(AMOUNTS)),
                            "Cumulative paid claims, a row an origin year; the chain ladder gives the book pattern."),
                    Field.withDefault(
                            "open_ended", BOOL, false, "Whether the last accounting year stands for all later ones."),
                    Field.optional("rate", RATE, "The investment yield."),
                    Field.withDefault("inflation", RATE, 0, "The yearly growth of claims, from time 0."),
                    Field.withDefault(
                            "loss_ratio", RATE, Claims.LOSS_RATIO, "Claims over premium, unless `cost` is given."),
                    Field.optional("cost", MONEY, "All the claims, undiscounted and at the prices of time 0.")
                            .replacing("loss_ratio"),
                    Field.withDefault("expenses", RATE, Claims.EXPENSES, "Commissions and expenses, over the premium."),
                    Field.withDefault(
                            "unearned", RATE, Claims.UNEARNED, "The unexpired-risk reserve, over the premium.")),
            (block, base, budget) -> new ClaimsBook(block, budget),
            () -> Stream.of(patterns(), discounting(), results(), steadyState(), chainLadder())
                    .flatMap(List::stream)
                    .toList());

    private ClaimsKind() {}

    /** The built-in functions that go with the kind. */
    public static List<Builtin> functions() {
        return List.of(Builtin.named(
                        "retained_cost", "The cost of claims under excess-of-loss reinsurance, its premium included.")
                .takes(
                        Param.required("claims", AMOUNTS),
                        Param.required("retention", MONEY),
                        Param.required("premium", MONEY))
                .returns(MONEY)
                .body(call -> {
                    call.budget().spend(call.list("claims").size());
                    return Claims.retainedCost(
                            call.list("claims").stream().map(Money.class::cast).toList(),
                            call.money("retention"),
                            call.money("premium"));
                }));
    }

    private static List<Builtin> patterns() {
        return List.of(
                member(
                        "real_pattern",
                        "The payments by policy year, never clipped.",
                        NUMBERS,
                        (book, call) -> Values.normalized(book.pattern().real())),
                member(
                        "book_pattern",
                        "The payments by accounting year.",
                        NUMBERS,
                        (book, call) -> Values.normalized(book.pattern().book())),
                member(
                        "anomalies",
                        "The signs that evenly spread payments do not fit the pattern.",
                        new ListType(TEXT),
                        (book, call) -> book.pattern().anomalies()),
                member(
                        "tail",
                        "What the book pattern pays beyond the real one.",
                        NUMBER,
                        (book, call) -> book.pattern().tail()),
                member(
                        "residual",
                        "By how much the book pattern fails to close: twice the tail.",
                        NUMBER,
                        (book, call) -> book.pattern().residual()),
                member(
                        "outstanding",
                        "What remains of the pattern at the end of each accounting year.",
                        NUMBERS,
                        (book, call) -> Values.normalized(book.pattern().reserves())),
                member(
                        "mean_delay",
                        "The mean time from premium to payment, in years.",
                        NUMBER,
                        (book, call) -> book.pattern().meanDelay()));
    }

    private static List<Builtin> discounting() {
        RecordType payment = amounts(RecordType.record().with("year", NUMBER), "paid", "inflated", "discounted");
        return List.of(
                member(
                        "payments",
                        "The claims of each policy year, paid at its middle.",
                        payment.table(),
                        (book, call) -> book.claims().payments().stream()
                                .map(p -> payment.row(
                                        p.year(),
                                        book.money(p.paid()),
                                        book.money(p.inflated()),
                                        book.money(p.discounted())))
                                .toList()),
                member(
                        "present_value",
                        "The value, `at` a time after the premium, of the claims still to be paid.",
                        MONEY,
                        (book, call) -> book.money(book.claims().presentValue(call.years("at"))),
                        Param.withDefault("at", DURATION, Period.ZERO)),
                amount("interest", "All the interest that the discounted claims earn.", Claims::interest),
                amount("simple_interest", "The same, without interest on interest.", Claims::simpleInterest),
                amount(
                        "balancing_premium",
                        "The premium whose net part equals the discounted claims.",
                        Claims::balancingPremium),
                member(
                        "required_yield",
                        "The yield that would make up for inflation.",
                        RATE,
                        (book, call) -> book.claims().requiredYield()),
                member(
                        "extra_yield",
                        "The required yield less the yield earned.",
                        RATE,
                        (book, call) ->
                                book.claims().requiredYield() - call.subject().number("rate")));
    }

    private static List<Builtin> results() {
        RecordType risk = amounts(RecordType.record(), "prospective", "retrospective", "pro_rata");
        RecordType result = amounts(RecordType.record(), "booked", "technical", "financial", "total");
        return List.of(
                amount("net_premium", "The premium less commissions and expenses.", Claims::netPremium),
                amount("technical_result", "The net premium less the discounted claims.", Claims::technicalResult),
                amount(
                        "funded_claims",
                        "The discounted claims up to the net premium: what earns income for the line.",
                        claims -> Math.min(claims.presentValue(0), claims.netPremium())),
                member(
                        "funded_share",
                        "The share of the claims that the net premium and its interest pay for.",
                        RATE,
                        (book, call) -> book.claims().fundedShare()),
                member(
                        "unexpired_risk",
                        "The reserve part-way through the policy year, by three methods.",
                        risk,
                        (book, call) -> {
                            Claims.UnexpiredRisk reserve =
                                    book.claims().unexpiredRisk(call.years("elapsed"), call.bool("with_interest"));
                            return risk.row(
                                    book.money(reserve.prospective()),
                                    book.money(reserve.retrospective()),
                                    book.money(reserve.proRata()));
                        },
                        Param.required("elapsed", DURATION),
                        Param.withDefault("with_interest", BOOL, false)),
                member(
                        "presentations",
                        "One result in two ways: claims booked at their first value, or at their final cost.",
                        result.table(),
                        (book, call) -> Stream.of("first_value", "final_cost")
                                .map(booked -> presentation(book, call, booked, result))
                                .toList(),
                        Param.required("first_value", MONEY),
                        Param.required("final_cost", MONEY),
                        Param.required("income", MONEY)));
    }

    private static Row presentation(ClaimsBook book, Call call, String booked, RecordType type) {
        Claims.Result result = book.claims()
                .result(
                        book.amount(booked, call.money(booked)),
                        book.amount("final_cost", call.money("final_cost")),
                        book.amount("income", call.money("income")));
        Money technical = book.money(result.technical());
        Money financial = book.money(result.financial());
        return type.row(call.money(booked), technical, financial, technical.plus(financial));
    }

    private static List<Builtin> steadyState() {
        RecordType year = amounts(RecordType.record().with("year", NUMBER), "paid", "reserve");
        return List.of(
                member(
                        "reserve_ratio",
                        "The steady-state reserves, unexpired risk included, over the premium.",
                        RATE,
                        (book, call) -> book.reserveRatio()),
                member(
                        "investment_income",
                        "The yearly income on those reserves, over the premium.",
                        RATE,
                        (book, call) -> book.reserveRatio() * call.subject().number("rate")),
                amount(
                        "steady_reserve",
                        "The claims reserve once such a year has been written for long enough.",
                        Claims::steadyReserve),
                member(
                        "steady_interest",
                        "A year's interest on that reserve.",
                        MONEY,
                        (book, call) -> book.money(
                                book.claims().steadyReserve() * call.subject().number("rate"))),
                member(
                        "run_off",
                        "Payments and reserves by calendar year, for underwriting years of these relative sizes.",
                        year.table(),
                        (book, call) -> {
                            double[] volumes = call.numbers("volumes");
                            call.budget().limits().check(Limit.PERIODS, volumes.length);
                            call.budget().spend((long) volumes.length * book.years());
                            return book.claims().runOff(volumes).stream()
                                    .map(y -> year.row(y.year(), book.money(y.paid()), book.money(y.reserve())))
                                    .toList();
                        },
                        Param.withDefault("volumes", NUMBERS, List.of(1.0))));
    }

    private static List<Builtin> chainLadder() {
        RecordType origin = amounts(RecordType.record().with("origin", NUMBER), "latest", "ultimate", "reserve");
        return List.of(
                member(
                        "factors",
                        "The development factors of the triangle, weighted by volume.",
                        NUMBERS,
                        (book, call) -> Values.normalized(book.ladder().factors())),
                member(
                        "chain_ladder",
                        "For each origin year of the triangle: paid, ultimate and reserve.",
                        origin.table(),
                        (book, call) -> {
                            List<Row> rows = new ArrayList<>();
                            for (ChainLadder.Origin year : book.ladder().origins()) {
                                rows.add(origin.row(
                                        rows.size() + 1,
                                        book.money(year.latest()),
                                        book.money(year.ultimate()),
                                        book.money(year.reserve())));
                            }
                            return rows;
                        }),
                member(
                        "reserve",
                        "The chain-ladder reserve of all origin years, undiscounted.",
                        MONEY,
                        (book, call) -> book.money(book.ladder().reserve())),
                member(
                        "future_payments",
                        "That reserve by calendar year, starting with the next.",
                        AMOUNTS,
                        (book, call) -> Arrays.stream(book.ladder().futurePayments())
                                .mapToObj(book::money)
                                .toList()),
                member(
                        "discounted_reserve",
                        "Those payments, made at mid-year and discounted at `rate`.",
                        MONEY,
                        (book, call) -> book.money(
                                book.ladder().discountedReserve(call.subject().number("rate")))));
    }

    private static Builtin member(
            String name, String help, Type result, BiFunction<ClaimsBook, Call, Object> body, Param... params) {
        return Builtin.named(name, help).takes(params).returns(result).body(call -> {
            ClaimsBook book = call.subject(CLAIMS);
            call.budget().spend(8L * book.years());
            return body.apply(book, call);
        });
    }

    private static Builtin amount(String name, String help, ToDoubleFunction<Claims> figure) {
        return member(name, help, MONEY, (book, call) -> book.money(figure.applyAsDouble(book.claims())));
    }

    private static RecordType amounts(RecordType start, String... names) {
        RecordType type = start;
        for (String name : names) {
            type = type.with(name, MONEY);
        }
        return type;
    }
}
