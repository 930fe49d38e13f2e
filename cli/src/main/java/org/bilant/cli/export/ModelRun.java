package org.bilant.cli.export;

import java.util.List;
import java.util.Set;
import org.bilant.Evaluation;
import org.bilant.Outcome;
import org.bilant.Shown;
import org.bilant.host.Resolver;

/**
 * A finished run of a model, as a workbook needs it.
 *
 * @param file the name under which the model was compiled
 * @param resolver reads its imports
 * @param set the names of the inputs that were given a value
 */
public record ModelRun(
        String file,
        String source,
        Resolver resolver,
        Set<String> set,
        Evaluation evaluation,
        List<Shown> shown,
        List<Outcome> rules,
        List<Outcome> expectations) {}
