package org.bilant.polyglot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.time.ZoneId;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.PolyglotAccess;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Source;
import org.graalvm.polyglot.Value;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.function.Executable;

/** A fresh context for each test, west of Greenwich, where midnight in UTC falls on the day before. */
abstract class InContext {
    final Context context = BilantPolyglot.newBuilder("js")
            .allowPolyglotAccess(PolyglotAccess.ALL)
            .timeZone(ZoneId.of("America/New_York"))
            .build();

    @AfterEach
    void close() {
        context.close(true);
    }

    void bind(String name, Object value) {
        context.getBindings("bilant").putMember(name, value);
    }

    Value model(String source) {
        return context.eval(Source.newBuilder("bilant", source, "model.bil").buildLiteral());
    }

    Value js(String script) {
        return context.eval("js", script);
    }

    /** A JavaScript expression on {@code model}. */
    Value js(Value model, String expression) {
        return js("model => " + expression).execute(model);
    }

    /** The guest failure of that kind which the work throws. */
    static PolyglotException failure(String kind, Executable work) {
        PolyglotException failure = assertThrows(PolyglotException.class, work);
        assertThat(failure.isInternalError()).as("%s", failure).isFalse();
        assertThat(failure.getGuestObject().getMember("kind").asString()).isEqualTo(kind);
        assertThat(failure.isSyntaxError()).isEqualTo(kind.equals("compile"));
        return failure;
    }

    static String quoted(PolyglotException failure) {
        return failure.getSourceLocation().getCharacters().toString();
    }
}
