package org.bilant.language.bytecode;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bilant.money.Money;

/** Writes random models, questions and inputs. The figures are few and short, so that ties and failures are common. */
final class RandomRules {
    /** A type, with its literals and inputs, and the ways to compute one. A capital letter stands for a part of that type. */
    private enum Sort {
        N(
                "number",
                "0;1;2;3;12;100;0.1;0.25;0.035;7.5;1e200;123456.789012;x;y;n;d;row.k;(o ?? 2);(row.extra ?? 0.5);number(r);xs[2];slow",
                "(N + N);(N - N);(N * N);(N / N);(N + N);(N - N);(N * N);(N / 12);(-N);(N ^ 2);(N ^ N);abs(N);sqrt(N);exp(N);ln(N);min(N, N);max(N, N, N);"
                        + "sum(N, N);round(N);round(N, 2);round(N, -1);floor(N);ceiling(N, 1);round_down(N, 1);round_up(N);mod(N, N);amount(M);(M / M);"
                        + "year(D);days(D - D);length(T);xs[n + N];twice(N, M);sum([k * x for k in xs]);(o + N);{ let p = N, let q = N, if B then p + p else q - p }"),
        M(
                "money",
                "0 EUR;1 EUR;100.50 EUR;0.015 EUR;999_999_999_999.99 EUR;a;a;b;row.lent;fee",
                "(M + M);(M - M);(M * N);(N * M);(M / N);(M * r);(M * (r / 12));(-M);abs(M);min(M, M);max(M, 0);sum(M, M);round(M);round(M, 1);"
                        + "round_down(M);round_up(M, -1);floor(M);ceiling(M, 3);share(M, N);(M + 1 CHF)"),
        B(
                "bool",
                "true;false;flag;row.ok;has(o);has(row.extra);(risk == high);(row.grade != low)",
                "(B and B);(B or B);(not B);(B == B);(N < N);(N <= N);(N == N);(N != N);(N >= N);(N > 0);(M < M);(M >= M);(M == M);(M > 0);"
                        + "(N == N within 0.1);(M != M within 1 EUR);(D < D);(D == D);(T == T);(T < T);contains([\"AA\", \"A\"], T);starts_with(T, T);(D - D > 30 days)"),
        D("date", "2026-01-31;9999-12-31;day0", "(D + 1 month);(D - 1 day * n);end_of_month(D)"),
        T("text", "\"AA\";\"B\";rating;row.name", "upper(T);(T + T)");

        final String type;
        final String leaves;
        final String forms;

        Sort(String type, String leaves, String forms) {
            this.type = type;
            this.leaves = leaves;
            this.forms = forms;
        }
    }

    private static final Pattern PART = Pattern.compile("(?<![\\w\"])[NMBDT](?![\\w\"])");
    private static final double[] NUMBERS = {0, 1, 2, 3, -1, 12, 0.1, 0.2, 0.3, 0.035, 2.5, -0.25, 100, 1 / 3.0, 1e-200
    };
    private static final String DECLARATIONS = """
            type level = low | high
            input x: number
            input y: number
            input n: number
            input r: rate
            input d: number = x / 2
            input o?: number
            input a: money
            input b: money = 10 EUR
            input flag: bool
            input rating: text
            input risk: level
            input day0: date
            input xs: [number]
            input row: { k: number, lent: money, ok: bool, name: text, grade: level, extra?: number }
            let slow = mean([k / 3 for k in xs])
            let fee = first([a / 4, b])
            fn twice(p: number, unused: money) = p + p
            fn share(whole: money, part: number) = if part > 1 then whole else whole * part
            """;

    private static final String TABLES = """
            let scale = [{ from: -1, points: 0 }, { from: 0.1, points: 1 }, { from: 0.3, points: 2.5 }, { from: 3, points: 4 }]
            let falling = [{ from: 12, points: 1 }, { from: 0, points: 2 }]
            let grid: [{ risk: level, name: text, from: number, points: number }] = [
              { risk: low, name: "A", from: 0, points: 1 },
              { risk: high, name: "A", from: 1, points: 2 },
              { risk: low, name: "AA", from: 2, points: 3 },
            ]
            let tiers = [{ from: 0, points: 1 }, { from: 1 EUR, points: 2 }, { from: 100.50 EUR, points: 3 }]
            let grades = [{ name: "AA", weight: 0.2 }, { name: "A", weight: 0.5 }, { name: "B", weight: 1 }, { name: "B", weight: 2 }]
            """;
    private static final List<String> SEARCHES = List.of(
            "band(scale, { from: N }).points",
            "band(falling, { from: N }).points",
            "band(grid, { risk: risk, from: N })",
            "band(tiers, { from: M }).points",
            "lookup(scale, { from: N }).points",
            "lookup(tiers, { from: M }).points",
            "lookup(grades, { name: T }).weight * N",
            "lookup(grid, { name: T, risk: row.grade }).points ?? 7");

    private final Random random;
    private final Map<Sort, List<String>> names = new EnumMap<>(Sort.class);
    private final StringBuilder source = new StringBuilder(DECLARATIONS + TABLES);

    RandomRules(long seed) {
        random = new Random(seed);
        for (Sort sort : Sort.values()) {
            names.put(sort, new ArrayList<>(List.of(sort.leaves.split(";"))));
        }
        for (int i = 0; i < 6; i++) {
            Sort sort = sort();
            source.append("let v" + i + ": " + sort.type + " = " + expression(sort, 2) + "\n");
            names.get(sort).addAll(List.of("v" + i, "v" + i));
        }
    }

    String source() {
        return source.toString();
    }

    String question() {
        if (random.nextInt(20) == 0) {
            // A chain that is long enough to be cut into stages.
            StringBuilder chain = new StringBuilder("x");
            for (int i = 0; i < 70; i++) {
                chain.append(random.nextBoolean() ? " + " : " - ").append(pick(List.of("x", "y", "0.1", "n")));
            }
            return chain + " > 0";
        }
        return expression(sort(), 1 + random.nextInt(3));
    }

    /** A look-up or a band in a table of literals. */
    String search() {
        return filled(pick(SEARCHES), 1 + random.nextInt(2));
    }

    Map<String, Object> inputs() {
        Map<String, Object> inputs = new HashMap<>();
        inputs.putAll(Map.of("x", number(), "y", number(), "n", random.nextInt(4), "r", number() / 10, "a", amount()));
        inputs.putAll(Map.of("flag", random.nextBoolean(), "rating", pick(List.of("AA", "A", "b")), "risk", level()));
        inputs.putAll(Map.of(
                "day0", LocalDate.of(2026, 1, 1).plusDays(random.nextInt(70)), "xs", List.of(number(), number(), 1)));
        inputs.put("d", random.nextBoolean() ? number() : null);
        inputs.put("o", random.nextBoolean() ? number() : null);
        inputs.put("b", random.nextBoolean() ? amount() : null);
        Map<String, Object> row = new HashMap<>(
                Map.of("k", number(), "lent", amount(), "ok", random.nextBoolean(), "name", "AA", "grade", level()));
        row.put("extra", random.nextBoolean() ? number() : null);
        inputs.put("row", row);
        return inputs;
    }

    private Sort sort() {
        return pick(List.of(Sort.N, Sort.N, Sort.M, Sort.M, Sort.B, Sort.B, Sort.B, Sort.D, Sort.T));
    }

    private String expression(Sort sort, int depth) {
        if (depth == 0) {
            return pick(names.get(sort));
        }
        String form = random.nextInt(8) == 0
                ? "(if B then " + sort + " else " + sort + ")"
                : pick(List.of(sort.forms.split(";")));
        return filled(form, depth);
    }

    private String filled(String form, int depth) {
        return PART.matcher(form)
                .replaceAll(part -> Matcher.quoteReplacement(
                        expression(Sort.valueOf(part.group()), Math.max(0, depth - 1 - random.nextInt(2)))));
    }

    private double number() {
        return switch (random.nextInt(6)) {
            case 0 -> random.nextDouble(-5, 100);
            case 1, 2 -> random.nextInt(100_000) / 1000.0;
            default -> NUMBERS[random.nextInt(NUMBERS.length)];
        };
    }

    private Money amount() {
        long digits =
                random.nextInt(3) == 0 ? random.nextInt(-2, 3) * 100L : random.nextLong(1L << random.nextInt(1, 63));
        return new Money(BigDecimal.valueOf(digits, random.nextInt(-1, 5)), random.nextInt(30) == 0 ? "JPY" : "EUR");
    }

    private String level() {
        return random.nextBoolean() ? "low" : "high";
    }

    private <T> T pick(List<T> among) {
        return among.get(random.nextInt(among.size()));
    }
}
