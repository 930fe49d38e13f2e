package org.bilant.language.eval;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.bilant.host.EvaluationException;
import org.bilant.language.check.Definition;
import org.bilant.language.check.Term;
import org.bilant.language.syntax.Operator;
import org.bilant.language.syntax.Span;
import org.bilant.language.types.Block;
import org.bilant.language.types.Display;
import org.bilant.language.types.Scalar;

/** Checks a rule or an expectation and, when it fails, finds the figures that failed it. */
final class VerdictCode implements Code {
    private static final int LONGEST_FIGURE = 200;
    private static final int LONGEST_ARGUMENT = 60;
    private static final int STEPS_OF_A_VERDICT = 200;

    private final Term.Verdict verdict;
    private final Closures closures;
    private final Binding bind;

    VerdictCode(Term.Verdict verdict, Closures closures) {
        this.verdict = verdict;
        this.closures = closures;
        bind = closures.binding(verdict.rule(), verdict.arguments(), verdict.span());
    }

    @Override
    public Object run(Frame frame) {
        bind.run(frame);
        Definition rule = verdict.rule();
        try {
            return judge(closures.routine(rule), verdict.span(), label(frame), closures, frame);
        } catch (EvaluationException e) {
            throw rule.isCallable() ? Failures.calledFrom(verdict.span(), rule.name(), e) : e;
        }
    }

    /** The outcome of a rule whose parameters are bound. */
    static Verdict judge(Routine rule, Span span, String label, Closures closures, Frame frame) {
        frame.spend(STEPS_OF_A_VERDICT, span);
        String name = rule.definition.name();
        if ((Boolean) rule.value.run(frame)) {
            return new Verdict(name, label, span, true, "", List.of());
        }
        List<String> figures = new ArrayList<>();
        gather(rule.definition.body().term(), false, figures, closures, frame);
        String message = rule.message == null ? "" : (String) rule.message.run(frame);
        return new Verdict(
                name, label, span, false, message, figures.stream().distinct().toList());
    }

    /** Adds the figures of the parts of {@code condition} that gave it its value. */
    private static void gather(Term condition, boolean value, List<String> figures, Closures closures, Frame frame) {
        if (condition instanceof Term.Not not) {
            gather(not.operand(), !value, figures, closures, frame);
        } else if (condition instanceof Term.Staged staged) {
            // Each stage starts with the one before, so the figures are those of the stages that agree with the whole.
            for (Term.Clause stage : staged.stages()) {
                if (stage.value().type() == Scalar.BOOL && (Boolean) again(stage.value(), closures, frame) == value) {
                    gather(stage.value(), value, figures, closures, frame);
                }
            }
            gather(staged.last(), value, figures, closures, frame);
        } else if (condition instanceof Term.If choice) {
            gather(
                    (Boolean) again(choice.condition(), closures, frame) ? choice.whenTrue() : choice.whenFalse(),
                    value,
                    figures,
                    closures,
                    frame);
        } else if (condition instanceof Term.Logic logic) {
            boolean both = value == (logic.operator() == Operator.AND);
            boolean leftAgrees = both || (Boolean) again(logic.left(), closures, frame) == value;
            if (leftAgrees) {
                gather(logic.left(), value, figures, closures, frame);
            }
            if (both || !leftAgrees) {
                gather(logic.right(), value, figures, closures, frame);
            }
        } else if (condition instanceof Term.Comparison comparison) {
            compared(
                    List.of(comparison.left(), comparison.right()),
                    comparison.tolerance() != null,
                    figures,
                    closures,
                    frame);
        } else if (Trace.isNamed(condition) || condition instanceof Term.Has || condition instanceof Term.Index) {
            figures.add(condition.span().label() + " is " + value);
        }
    }

    private static void compared(
            List<Term> sides, boolean tolerant, List<String> figures, Closures closures, Frame frame) {
        List<Object> values =
                sides.stream().map(side -> again(side, closures, frame)).toList();
        String left = Display.of(values.get(0), sides.get(0).type(), LONGEST_FIGURE);
        boolean lookAlike = left.equals(Display.of(values.get(1), sides.get(1).type(), LONGEST_FIGURE));
        for (int i = 0; i < sides.size(); i++) {
            Term side = sides.get(i);
            if (!(side instanceof Term.Constant)) {
                Object value = values.get(i);
                figures.add(side.span().label() + " is "
                        + (tolerant || lookAlike
                                ? Display.exact(value, side.type(), LONGEST_FIGURE)
                                : Display.of(value, side.type(), LONGEST_FIGURE)));
            }
        }
    }

    /** The value of a part of a rule. It is compiled only now, since most rules hold. */
    private static Object again(Term part, Closures closures, Frame frame) {
        Closures fork = closures.fork(closures.slots());
        Code code = fork.value(part);
        frame.ensureSlots(fork.slots());
        return code.run(frame);
    }

    private String label(Frame frame) {
        Definition rule = verdict.rule();
        if (rule.parameters().isEmpty()) {
            return rule.name();
        }
        List<String> arguments = new ArrayList<>();
        for (int i = 0; i < rule.parameters().size(); i++) {
            Term.Local variable = rule.parameters().get(i).variable();
            Object value = frame.get(variable.slot(), variable.type());
            boolean named = verdict.arguments().get(i) instanceof Term.Global
                    && (value instanceof Block || value instanceof List);
            arguments.add(
                    named
                            ? ((Term.Global) verdict.arguments().get(i))
                                    .definition()
                                    .name()
                            : Display.of(value, variable.type(), LONGEST_ARGUMENT));
        }
        return arguments.stream().collect(Collectors.joining(", ", rule.name() + "(", ")"));
    }
}
