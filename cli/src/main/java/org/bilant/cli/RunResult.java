package org.bilant.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.bilant.Evaluation;
import org.bilant.Model;
import org.bilant.Outcome;
import org.bilant.Shown;

/**
 * All that one run of a model gives. It is complete before any of it is written, so a failure leaves no partial output.
 *
 * @param inputs the values of {@code --set}
 */
record RunResult(
        Path file,
        Model model,
        Map<String, Object> inputs,
        Evaluation evaluation,
        List<Shown> shown,
        List<Outcome> rules,
        List<Outcome> expectations) {
    static RunResult of(ModelOptions options, Terminal terminal) {
        Model model = ModelFile.compile(options.file, terminal);
        Map<String, Object> inputs = options.inputs(model);
        Evaluation run = options.evaluate(model, inputs);
        return new RunResult(options.file, model, inputs, run, run.shown(), run.rules(), run.expectations());
    }

    /** The rules and expectations that failed. */
    List<Outcome> failures() {
        return Stream.concat(rules.stream(), expectations.stream())
                .filter(each -> !each.passed())
                .toList();
    }
}
