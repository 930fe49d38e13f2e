package org.bilant.bench.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.bilant.bench.Bench;
import org.bilant.bench.Comparison;
import org.bilant.bench.Target;

/** A compiled rule beside the faster of CEL-Java's two runtimes, and beside plain Java. */
public final class Rules implements Comparison {
    @Override
    public void run(Bench bench) throws Exception {
        compare(bench, "small", "a rule of ten operations");
        compare(bench, "large", "a rule of a hundred operations");
    }

    private static void compare(Bench bench, String rule, String what) throws Exception {
        RuleBenchmark engines = new RuleBenchmark();
        engines.rule = rule;
        engines.compile();
        List<Boolean> ours = outcomes(engines::bilant);
        if (!ours.containsAll(List.of(true, false))
                || !ours.equals(outcomes(engines::celPlanner))
                || !ours.equals(outcomes(engines::celInterpreter))
                || !ours.equals(outcomes(engines::byHand))) {
            throw new IllegalStateException("the engines disagree on " + what + ", or it has only one outcome");
        }
        Map<String, Double> seconds = bench.jmh(RuleBenchmark.class, Map.of("rule", rule));
        boolean planner =
                seconds.getOrDefault("celPlanner", Double.NaN) < seconds.getOrDefault("celInterpreter", Double.NaN);
        bench.ratio(
                what + ": CEL's " + (planner ? "planner" : "interpreter") + " / Bilant",
                seconds,
                planner ? "celPlanner" : "celInterpreter",
                "bilant",
                Target.atLeast(20));
        bench.ratio(what + ": Bilant / Java", seconds, "bilant", "byHand", Target.NONE);
    }

    private static List<Boolean> outcomes(Callable<Boolean> engine) throws Exception {
        List<Boolean> outcomes = new ArrayList<>();
        for (int i = 0; i < Requests.COUNT; i++) {
            outcomes.add(engine.call());
        }
        return outcomes;
    }
}
