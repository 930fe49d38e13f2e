package org.bilant.polyglot;

import static org.assertj.core.api.Assertions.assertThat;

import org.bilant.Bilant;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.SourceSection;
import org.graalvm.polyglot.Value;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each failure has its place in the source. */
class FailuresTest extends InContext {
    @Test
    void parsingReportsEveryMistake() {
        PolyglotException failure = failure("compile", () -> context.parse("bilant", "let a = b\nlet c = 1 + true"));
        assertThat(quoted(failure)).isEqualTo("b");
        assertThat(failure).hasMessageContainingAll("Unnamed:1:9: error", "Unnamed:2:");
        assertThat(js("""
                        try { Polyglot.eval('bilant', 'let a = b\\nlet c = d') }
                        catch (e) { e.kind + e.diagnostics.map(each => each.line) }
                        """)).hasToString("compile1,2");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "let a = 1\nlet b = oops",
                "let a = 1\r\n\r\nlet b = oops\r\n",
                "let a = 1\rlet b = oops",
                "\uFEFFlet b = oops",
                "let a = \"𝟙𝟚\" + oops"
            })
    void theLocationCoversTheMistake(String source) {
        assertThat(quoted(failure("compile", () -> model(source)))).isEqualTo("oops");
    }

    @ParameterizedTest
    @ValueSource(strings = {"let a =", "let a = (\n", "let a = \"", "rule r {\n\n"})
    void aMistakeAtTheEndHasAPlace(String source) {
        assertThat(failure("compile", () -> model(source)).getSourceLocation().getStartLine())
                .isBetween(1, 3);
    }

    @Test
    void aFigureThatDoesNotExistLeavesTheModelUsable() {
        Value model = model("let zero = 0\nlet ratio = 1 / zero");
        PolyglotException failure = failure("evaluation", () -> model.getMember("ratio"));
        assertThat(failure).hasMessageContaining("division by zero");
        assertThat(failure.getSourceLocation().getStartLine()).isEqualTo(2);
        assertThat(failure.getSourceLocation().getSource().getName()).isEqualTo("model.bil");
        assertThat(model.getMember("zero").asInt()).isZero();
        assertThat(js(model, "{ try { model.ratio } catch (e) { return String(e) } }"))
                .hasToString("Error: " + failure.getMessage());
        assertThat(js(model, "{ try { model.ratio } catch (e) { return e.kind + e.diagnostics[0].line } }"))
                .hasToString("evaluation2");
    }

    @Test
    void aMistakeInAnImportOrAnExpressionIsPlacedThere() {
        bind(BilantPolyglot.COMPILER, Bilant.compiler().withResolver(path -> "\n\nlet a = oops"));
        SourceSection place =
                failure("compile", () -> model("import \"other.bil\"")).getSourceLocation();
        assertThat(place.getSource().getName()).isEqualTo("other.bil");
        assertThat(place.getStartLine()).isEqualTo(3);
        assertThat(place.getStartColumn()).isEqualTo(9);
        Value model = model("let a = 1");
        assertThat(quoted(failure("compile", () -> model.invokeMember("$eval", "a + oops"))))
                .isEqualTo("oops");
    }

    @ParameterizedTest
    @ValueSource(strings = {"{ throw new Error('no quote') }", "{}", "'high'", "NaN", "Promise.resolve(1)"})
    void aBoundFunctionThatFailsIsPlacedAtItsCall(String body) {
        bind("quote(): number", js("() => " + body));
        Value model = model("let price = 1 + quote()");
        PolyglotException failure = failure("evaluation", () -> model.getMember("price"));
        assertThat(failure).hasMessageContaining(body.contains("throw") ? "no quote" : "needs a number");
        assertThat(quoted(failure)).isEqualTo("quote()");
    }
}
