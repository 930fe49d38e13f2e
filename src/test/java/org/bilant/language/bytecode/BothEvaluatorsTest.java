package org.bilant.language.bytecode;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.bilant.host.BilantException;
import org.bilant.language.check.CompileOptions;
import org.bilant.language.eval.BackEnd;
import org.bilant.language.eval.CompiledModel;
import org.bilant.language.eval.ModelRun;
import org.bilant.language.eval.Verdict;
import org.bilant.money.Money;
import org.bilant.testkit.Checkout;
import org.bilant.testkit.ExactArithmetic;
import org.junit.jupiter.api.Test;

/**
 * Whatever the bytecode answers, the closures answer too, to the last bit and the last trailing zero. Since it leaves every
 * error to them, it must never answer where they fail. Giving up is always right, so the answers are counted as well.
 */
class BothEvaluatorsTest {
    private static final BackEnd BACK_END = new BytecodeBackEnd((host, field) -> null);

    private int values;
    private int failures;
    private final int[] answered = new int[2];

    @Test
    void onRandomRules() {
        compareRandom(Integer.getInteger("models", 250), RandomRules::question);
        assertThat(failures).isGreaterThan(values / 20);
        assertThat(answered[0]).isGreaterThan(values * 8 / 10);
        assertThat(answered[1]).isGreaterThan(answered[0]);
    }

    @Test
    void onRandomSearchesOfWrittenTables() {
        compareRandom(Integer.getInteger("models", 250) / 4, RandomRules::search);
        assertThat(failures).isGreaterThan(values / 20);
        assertThat(answered[0]).isGreaterThan(values / 2);
    }

    @Test
    void onTiesAndCancellations() {
        for (int seed = 0; seed < Integer.getInteger("models", 250) / 10; seed++) {
            compareAll(ExactArithmetic.model(seed));
        }
        assertThat(answered[1]).isGreaterThan(values / 2);
    }

    @Test
    void onEverySnippet() throws IOException {
        try (Stream<Path> files = Files.walk(Checkout.file("src/test/resources/programs"))) {
            for (Path file :
                    files.filter(each -> each.toString().endsWith(".bil")).toList()) {
                for (String part : Files.readString(file).split("(?m)^(?=# ---)", -1)) {
                    try {
                        compareAll(part);
                    } catch (BilantException e) {
                        // It has a mistake, imports a file or needs an input, and so reaches neither evaluator.
                    }
                }
            }
        }
        assertThat(failures).isGreaterThan(20);
        assertThat(answered[1]).isGreaterThan(300);
    }

    private static CompiledModel compile(String source) {
        return CompiledModel.compile("model.bil", source, CompileOptions.STANDARD);
    }

    private void compareRandom(int models, Function<RandomRules, String> questions) {
        for (int seed = 0; seed < models; seed++) {
            RandomRules rules = new RandomRules(seed);
            CompiledModel model = compile(rules.source());
            List<Map<String, Object>> inputs =
                    Stream.generate(rules::inputs).limit(25).toList();
            for (int i = 0; i < 4; i++) {
                String question = questions.apply(rules);
                compare(model, model.find(question), inputs, () -> rules.source() + question);
            }
        }
    }

    private void compareAll(String source) {
        CompiledModel model = compile(source);
        List<CompiledModel.Entry> entries = new ArrayList<>();
        model.checked().visible().forEach((name, definition) -> {
            if (!definition.isCallable() && !definition.isStandard()) {
                entries.add(model.find(name));
            }
        });
        model.checked()
                .agenda()
                .shows()
                .forEach(show -> entries.add(model.part(show.value().typed())));
        Stream.concat(model.checked().agenda().rules().stream(), model.checked().agenda().expectations().stream())
                .forEach(body -> entries.add(model.part(body.typed())));
        entries.forEach(entry ->
                compare(model, entry, List.of(Map.of()), () -> entry.span().text()));
    }

    private void compare(
            CompiledModel model, CompiledModel.Entry entry, List<Map<String, Object>> inputs, Supplier<String> what) {
        BackEnd.Compiled[] codes = {
            BACK_END.compile(model, entry.typed(), false), BACK_END.compile(model, entry.typed(), true)
        };
        if (codes[0] == null && inputs.size() == 1) {
            return;
        }
        for (Map<String, Object> given : inputs) {
            ModelRun closures = run(model, given);
            String expected = outcome(() -> closures.value(entry));
            boolean fails = expected.startsWith("fails");
            values += fails ? 0 : 1;
            failures += fails ? 1 : 0;
            for (int i = 0; i < codes.length; i++) {
                BackEnd.Compiled code = codes[i];
                String found =
                        code == null ? "null" : outcome(() -> run(model, given).ask(entry, code));
                if (!found.equals("null")) {
                    assertThat(found).as(() -> what.get() + "\n" + given).isEqualTo(expected);
                    answered[i]++;
                }
            }
        }
    }

    private static ModelRun run(CompiledModel model, Map<String, Object> inputs) {
        return new ModelRun(model, inputs, UnaryOperator.identity(), null, null);
    }

    private static String outcome(Supplier<Object> work) {
        try {
            Object value = work.get();
            if (value instanceof Verdict verdict) {
                return verdict.label() + " " + verdict.passed();
            }
            return value instanceof Money money ? money.amount() + " " + money.currency() : String.valueOf(value);
        } catch (BilantException e) {
            return "fails: " + e.getMessage();
        }
    }
}
