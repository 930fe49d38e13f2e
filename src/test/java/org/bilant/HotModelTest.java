package org.bilant;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.management.ManagementFactory;
import java.math.BigDecimal;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.time.Period;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bilant.host.BilantException;
import org.bilant.host.CancelledException;
import org.bilant.host.Limit;
import org.bilant.host.Limits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A host cannot tell that a model has been compiled to bytecode, except by its speed. */
class HotModelTest {
    /** Enough for both stages of compilation. */
    static final int HOT = 1200;

    private static final String FEE = """
            input x: number
            fn fee(base: number) = round(100 EUR / base)
            let total = fee(x) + fee(x + 1)
            rule small { require: total < 100 EUR, message: "it is {total}" }
            """;

    /** The outcome of the first call, which must be that of all the others. */
    static String steady(Supplier<Object> work) {
        String first = outcome(work);
        for (int i = 0; i < HOT; i++) {
            assertThat(outcome(work)).isEqualTo(first);
        }
        return first;
    }

    private static String outcome(Supplier<Object> work) {
        try {
            return String.valueOf(work.get());
        } catch (BilantException e) {
            return e.diagnostics().isEmpty()
                    ? e.getMessage()
                    : e.diagnostics().get(0).render();
        }
    }

    @Test
    void givesTheSameValuesErrorsAndOutcomes() {
        Model model = Bilant.compile(FEE);
        assertThat(steady(() -> model.evaluate(Map.of("x", 3)).money("total"))).isEqualTo("58.33 EUR");
        assertThat(steady(() -> model.evaluate(Map.of("x", -1)).money("total")))
                .contains("division by zero", "`fee` is called here");
        assertThat(steady(() -> model.evaluate(Map.of("x", 3)).rules())).isEqualTo("[small holds]");
        assertThat(steady(() -> model.evaluate(Map.of("x", 1)).rules())).contains("small fails: it is 150.00 EUR");
        assertThat(steady(() ->
                        model.evaluate(Map.of("x", 1)).with(Map.of("x", 4)).money("total")))
                .isEqualTo("45.00 EUR");
    }

    @Test
    void refusesTheSameInputs() {
        Model model = Bilant.compile(FEE + "input margin: rate = 1%\ninput years: [number] = [1]");
        steady(() -> model.evaluate(Map.of("x", 3)).value("margin"));
        assertThat(steady(() -> model.evaluate(Map.of("x", 3, "margin", "2%")).value("margin")))
                .isEqualTo("0.02");
        assertThat(steady(() ->
                        model.evaluate(Map.of("x", 3, "years", List.of(4))).value("years[1]")))
                .isEqualTo("4.0");
        assertThat(steady(() -> model.evaluate(Map.of("x", 3, "margn", 0.02)))).contains("no input `margn`");
        assertThat(steady(() -> model.evaluate(Map.of("margin", 0.02)))).contains("`x`", "is required");
        assertThat(steady(() -> model.evaluate(Map.of("x", Double.NaN)))).contains("but is NaN");
    }

    @Test
    void readsAndRefusesTheSameNestedMaps() {
        String source = """
                input deal: { term: duration, party: { score: number, note?: text }, cost: money } =
                  { term: 1 year, party: { score: 0 }, cost: 1 EUR }
                let said = [deal.term > 1 year, deal.party.score > 5, has(deal.party.note), deal.cost > 2 EUR]
                """;
        Model model = Bilant.compile(source);
        Period term = Period.ofMonths(18);
        BigDecimal cost = new BigDecimal("2.50");
        Map<String, ?> usual = Map.of("deal", Map.of("term", term, "party", Map.of("score", 7), "cost", cost));
        assertThat(steady(() -> model.evaluate(usual).value("said"))).isEqualTo("[true, true, false, true]");
        for (Map<String, ?> deal : List.<Map<String, ?>>of(
                Map.of("term", term, "party", Map.of("score", 1, "note", "x"), "cost", "1 EUR"),
                Map.of("term", term, "party", Map.of("score", 1, "nte", "x"), "cost", cost),
                Map.of("term", term, "party", Map.of("score", Double.NaN), "cost", cost),
                Map.of("term", term, "party", Map.of(), "cost", cost),
                Map.of("term", term, "party", 7, "cost", cost),
                Map.of("term", 18, "party", Map.of("score", 7), "cost", cost),
                Map.of("term", term, "party", Map.of("score", 7), "cost", cost, "currency", "CHF"))) {
            Map<String, ?> inputs = Map.of("deal", deal);
            assertThat(outcome(() -> model.evaluate(inputs).value("said")))
                    .isEqualTo(outcome(
                            () -> Bilant.compile(source).evaluate(inputs).value("said")));
        }
    }

    @Test
    void findsTheSameRowsOfAWrittenTable() {
        String source = """
                input age: number
                let scale = [{ from: 18, points: 10 }, { from: 26, points: 25 }, { from: 40, points: 30 }]
                let points = band(scale, { from: age }).points
                """;
        Model model = Bilant.compile(source);
        assertThat(steady(() -> model.evaluate(Map.of("age", 26)).number("points")))
                .isEqualTo("25.0");
        assertThat(steady(() -> model.evaluate(Map.of("age", 25.5)).number("points")))
                .isEqualTo("10.0");
        assertThat(steady(() -> model.evaluate(Map.of("age", 17)).number("points")))
                .contains("no band starts");
        Model falling = Bilant.compile(source.replace("from: 18", "from: 50"));
        assertThat(steady(() -> falling.evaluate(Map.of("age", 60)).number("points")))
                .contains("from the lowest band");
        Model limited = Bilant.compiler()
                .withLimits(Limits.defaults().with(Limit.LIST_SIZE, 5))
                .compile(source);
        assertThat(steady(() -> limited.evaluate(Map.of("age", 26)).number("points")))
                .contains("limit");
    }

    @Test
    void namesTheSameFailedRules() {
        Model model = Bilant.compile(FEE);
        assertThat(steady(() -> model.evaluate(Map.of("x", 1)).failedRules())).isEqualTo("[small]");
        assertThat(steady(() -> model.evaluate(Map.of("x", 3)).failedRules())).isEqualTo("[]");
        assertThat(steady(() -> model.evaluate(Map.of("x", 1)).rules())).contains("total is 150.00 EUR");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "total",
                "total * sum([k for k in 1..50])",
                "band([{ from: 1, k: 2 }, { from: 2, k: 3 }], { from: x }).k"
            })
    void reachesTheLimitOnStepsAtTheSameStep(String question) {
        int passed = 0;
        for (int steps = 100; steps < 6000; steps += steps / 4) {
            Model model = Bilant.compiler()
                    .withLimits(Limits.defaults().with(Limit.STEPS, steps))
                    .compile(FEE);
            String outcome = steady(() -> {
                Evaluation run = model.evaluate(Map.of("x", 3));
                return List.of(run.value(question), run.bool("small"), run.value("fee(x)"));
            });
            passed += outcome.contains("limit") ? 0 : 1;
        }
        assertThat(passed).isBetween(1, 20);
    }

    @Test
    void callsTheHostOnceEvenAtATie() {
        AtomicInteger calls = new AtomicInteger();
        Model model = Bilant.compiler()
                .withFunction("third(x: number): number", arguments -> {
                    calls.incrementAndGet();
                    return 1 / 3.0;
                })
                .compile("input x: number\nlet tie = third(x) * 3 == 1");
        assertThat(steady(() -> model.evaluate(Map.of("x", 1)).bool("tie"))).isEqualTo("true");
        assertThat(calls).hasValue(HOT + 1);
    }

    @Test
    void isStillPolledAndCancelled() {
        Model model = Bilant.compile(FEE);
        AtomicInteger polls = new AtomicInteger();
        steady(() -> model.evaluate(Map.of("x", 3), polls::incrementAndGet).bool("small"));
        assertThat(polls.get()).isGreaterThan(HOT);
        Evaluation run = model.evaluate(Map.of("x", 3));
        run.cancel();
        assertThatThrownBy(() -> run.bool("small")).isInstanceOf(CancelledException.class);
    }

    @Test
    void mayBeTooLargeToCompile() {
        String cases = IntStream.rangeClosed(1, 3000)
                .mapToObj(k -> "if x == " + k + " then " + 2 * k + " else ")
                .collect(Collectors.joining());
        String doubling = IntStream.rangeClosed(1, 40)
                .mapToObj(k ->
                        "fn f" + k + "(n: number) = if n > 0 then n else f" + (k - 1) + "(n) + f" + (k - 1) + "(n)\n")
                .collect(Collectors.joining());
        Model model = Bilant.compile("input x: number\nlet wide = " + cases + "0\nfn f0(n: number) = n\n" + doubling
                + "let both = wide + f40(x)");
        assertThat(steady(() -> model.evaluate(Map.of("x", 7)).number("wide"))).isEqualTo("14.0");
        assertThat(steady(() -> model.evaluate(Map.of("x", 7)).number("both"))).isEqualTo("21.0");
    }

    @Test
    void takesAnyTextAsData() {
        String odd = "Ljava/lang/System;.<init>é" + "x".repeat(70_000);
        Model model = Bilant.compile("input t: text\nlet same = t == \"" + odd + "\"");
        assertThat(steady(() -> model.evaluate(Map.of("t", odd)).bool("same"))).isEqualTo("true");
    }

    /** A child JVM that makes many models hot, and drops each. */
    static final class ManyModels {
        private ManyModels() {}

        public static void main(String[] arguments) {
            int models = Integer.getInteger("models");
            for (int k = 0; k < models; k++) {
                Model model = Bilant.compile("input x: number\nlet y = x * 1.5 > " + k);
                for (int i = 0; i < HOT; i++) {
                    model.evaluate(Map.of("x", 0.1)).bool("y");
                }
            }
            System.gc();
            System.out.println(ManagementFactory.getClassLoadingMXBean().getUnloadedClassCount());
        }
    }

    /** Each model has two classes: the reader of its inputs, and its rule. {@code -Dmodels=100000} is the full check. */
    @Test
    void isUnloadedWithItsClass(@TempDir Path scratch) throws Exception {
        int models = Integer.getInteger("models", 500);
        List<String> unloaded =
                ChildJvm.run(scratch, ManyModels.class, "-Dmodels=" + models, "-XX:MaxMetaspaceSize=128m");
        assertThat(Integer.parseInt(unloaded.get(0))).isGreaterThanOrEqualTo(2 * (models - 1));
    }

    /** Loaded afresh by the test below, together with the engine. */
    public static final class Guest implements Supplier<String> {
        @Override
        public String get() {
            Model model = Bilant.compile(FEE);
            return steady(() -> model.evaluate(Map.of("x", 3)).money("total"));
        }
    }

    @Test
    void runsWhereTheHostForbidsWritingClasses() throws Exception {
        AtomicInteger refusals = new AtomicInteger();
        URL[] classes = {
            Bilant.class.getProtectionDomain().getCodeSource().getLocation(),
            Guest.class.getProtectionDomain().getCodeSource().getLocation()
        };
        try (URLClassLoader sandbox = new URLClassLoader(classes, getClass().getClassLoader()) {
            @Override
            protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
                if (name.endsWith(".ClassWriter")) {
                    refusals.incrementAndGet();
                    throw new SecurityException("no class may be written here");
                }
                Class<?> loaded = findLoadedClass(name);
                boolean engine = name.startsWith("org.bilant.") && !name.startsWith("org.bilant.grammar.");
                return loaded != null ? loaded : engine ? findClass(name) : super.loadClass(name, resolve);
            }
        }) {
            Object guest =
                    sandbox.loadClass(Guest.class.getName()).getConstructor().newInstance();
            assertThat(((Supplier<?>) guest).get()).isEqualTo("58.33 EUR");
        }
        assertThat(refusals.get()).isPositive();
    }
}
