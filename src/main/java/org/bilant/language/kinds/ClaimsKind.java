package org.bilant.language.kinds;

import static org.bilant.language.types.Scalar.BOOL;
import static org.bilant.language.types.Scalar.MONEY;
import static org.bilant.language.types.Scalar.NUMBER;
import static org.bilant.language.types.Scalar.RATE;
import static org.bilant.language.types.Scalar.TEXT;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.bilant.claims.ChainLadder;
import org.bilant.claims.Claims;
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

/** The kind {@code claims}: one underwriting year of non-life business. */
public final class ClaimsKind {
    static final ListType NUMBERS = new ListType(NUMBER);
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
                                    "loss_ratio",
                                    RATE,
                                    Claims.LOSS_RATIO,
                                    "Claims over premium, unless `cost` is given.")
                            .replacing("cost"),
                    Field.optional("cost", MONEY, "All the claims, undiscounted and at the prices of time 0."),
                    Field.withDefault("expenses", RATE, Claims.EXPENSES, "Commissions and expenses, over the premium."),
                    Field.withDefault(
                            "unearned", RATE, Claims.UNEARNED, "The unexpired-risk reserve, over the premium.")),
            (block, base, budget) -> new ClaimsBook(block, budget),
            () -> Stream.of(
                            patterns(),
                            ClaimsResults.discounting(),
                            ClaimsResults.results(),
                            ClaimsResults.steadyState(),
                            chainLadder())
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
                    return Claims.retainedCost(call.amounts("claims"), call.money("retention"), call.money("premium"));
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

    private static List<Builtin> chainLadder() {
        RecordType origin = RecordType.record().with("origin", NUMBER).withAmounts("latest", "ultimate", "reserve");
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

    static Builtin member(
            String name, String help, Type result, BiFunction<ClaimsBook, Call, Object> body, Param... params) {
        return Builtin.named(name, help).takes(params).returns(result).body(call -> {
            ClaimsBook book = call.subject(CLAIMS);
            call.budget().spend(8L * book.years());
            return body.apply(book, call);
        });
    }
}
