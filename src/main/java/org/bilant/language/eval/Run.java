package org.bilant.language.eval;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.bilant.host.Budget;
import org.bilant.host.InputException;
import org.bilant.host.Limit;
import org.bilant.language.check.Definition;
import org.bilant.language.check.Term;
import org.bilant.language.syntax.Span;
import org.bilant.language.syntax.Spelling;
import org.bilant.language.types.Scalar;
import org.bilant.language.types.Type;
import org.bilant.language.types.Types;
import org.jspecify.annotations.Nullable;

/** One evaluation of a model on one set of inputs. It computes what it is asked for, once. For one thread at a time. */
public final class Run {
    /** What a {@code show} gives; its title is the expression itself unless the model gives one. */
    public record Shown(String title, Span span, Type type, Object value) {}

    private final Executable model;
    private final Frame frame;
    private final UnaryOperator<Object> adapter;
    private boolean busy;

    /**
     * Checks and stores the inputs.
     *
     * @param adapter turns a host's object of no known class into a map, or returns it as it is
     * @throws InputException if one is missing, unknown or of the wrong type
     */
    public Run(Executable model, Map<String, ?> inputs, Budget budget, UnaryOperator<Object> adapter) {
        this.model = model;
        this.adapter = adapter;
        frame = new Frame(model.program().slots(), budget);
        int used = 0;
        Executable.Input missing = null;
        for (Executable.Input input : model.inputs) {
            Object given = inputs.get(input.name());
            if (given instanceof Double number && Types.isNumeric(input.type()) && Double.isFinite(number)) {
                frame.set(input.slot(), input.type(), number);
            } else if (given != null && isReady(given, input.type(), budget)) {
                frame.objects[input.slot()] = given;
            } else if (given != null) {
                frame.set(input.slot(), input.type(), new HostValues(budget, adapter).input(input.definition(), given));
            } else if (input.required() && missing == null) {
                missing = input;
            }
            used += given == null ? 0 : 1;
        }
        if (used < inputs.size()) {
            inputs.keySet().forEach(name -> inputNamed(model, name));
        }
        if (missing != null) {
            throw new InputException(
                    missing.name(),
                    "the input `" + missing.name() + "` (" + missing.type().describe()
                            + ") is required, but is not set");
        }
    }

    /** Whether an input is a truth value or a text that needs no converting. */
    private static boolean isReady(Object given, Type type, Budget budget) {
        return type == Scalar.BOOL
                ? given instanceof Boolean
                : type == Scalar.TEXT
                        && given instanceof String text
                        && text.length() <= budget.limits().get(Limit.TEXT_SIZE);
    }

    /**
     * The input of that name.
     *
     * @throws InputException if there is none
     */
    public static Definition inputNamed(Executable model, String name) {
        Definition definition = model.program().visible().get(name);
        if (definition != null && definition.sort() == Definition.Sort.INPUT) {
            return definition;
        }
        List<String> names = model.inputs().stream().map(Definition::name).toList();
        String hint = definition != null
                ? "it is defined in the model, and only an `input` can be set"
                : Spelling.hint(name, names);
        if (hint.isEmpty()) {
            hint = names.isEmpty()
                    ? "it has none"
                    : "it has "
                            + Types.inWords(
                                    names.stream().map(each -> "`" + each + "`").toList(), "and");
        }
        throw new InputException(name, "the model has no input `" + name + "`; " + hint);
    }

    public Object value(Executable.Entry entry) {
        frame.ensureSlots(entry.slots);
        frame.spend(entry.body.steps(), entry.span());
        return run(entry.code);
    }

    /** Calls a function or a rule with a host's arguments, on a budget of its own. */
    public Object call(Definition function, List<?> arguments, Budget budget) {
        return call(function, arguments, budget, model.closures.routine(function).value);
    }

    /** Checks a rule with a host's arguments, on a budget of its own. */
    public Verdict check(Definition rule, List<?> arguments, Budget budget) {
        Routine routine = model.closures.routine(rule);
        return (Verdict) call(
                rule,
                arguments,
                budget,
                inner -> VerdictCode.judge(routine, rule.span(), rule.name(), model.closures, inner));
    }

    public List<Shown> shown() {
        List<Shown> shown = new ArrayList<>();
        for (Executable.Show show : model.shows) {
            Executable.Entry title = show.title();
            shown.add(new Shown(
                    title == null ? show.span().label() : (String) value(title),
                    show.span(),
                    show.value().type(),
                    value(show.value())));
        }
        return shown;
    }

    public List<Verdict> rules() {
        return verdicts(model.rules);
    }

    public List<Verdict> expectations() {
        return verdicts(model.expectations);
    }

    /** Evaluates an expression afresh on the same inputs, recording the named values behind it. */
    public Trace.Node explain(String expression, Budget budget) {
        Map<String, Object> inputs = new HashMap<>();
        for (Executable.Input input : model.inputs) {
            if (frame.objects[input.slot()] != null) {
                inputs.put(input.name(), frame.get(input.slot(), input.type()));
            }
        }
        Run again = new Run(model.traced(), inputs, budget, adapter);
        Executable.Entry entry = again.model.find(expression);
        Trace.Node root = new Trace.Node(entry.span().label(), entry.type(), entry.span());
        again.frame.trace = new Trace(root);
        root.value = again.value(entry);
        return Trace.isNamed(entry.body.term()) ? root.parts.get(0) : root;
    }

    private Object call(Definition function, List<?> arguments, Budget budget, Code body) {
        List<Definition.Parameter> parameters = function.parameters();
        if (arguments.size() > parameters.size()) {
            throw new InputException(
                    function.name(),
                    "`" + function.name() + "` takes " + parameters.size()
                            + (parameters.size() == 1 ? " argument" : " arguments") + ", but is given "
                            + arguments.size());
        }
        List<Term> terms = new ArrayList<>();
        for (Definition.Parameter parameter : parameters) {
            terms.add(argument(
                    function, parameter, terms.size() < arguments.size() ? arguments.get(terms.size()) : null, budget));
        }
        Binding bind = new Binding(function, terms, function.span(), model.closures);
        Budget own = frame.budget;
        frame.budget = budget;
        try {
            return run(inner -> {
                bind.run(inner);
                return body.run(inner);
            });
        } finally {
            frame.budget = own;
        }
    }

    private Term argument(Definition function, Definition.Parameter parameter, @Nullable Object given, Budget budget) {
        Term.Local variable = parameter.variable();
        if (given != null) {
            return new Term.Constant(
                    variable.span(),
                    variable.type(),
                    new HostValues(budget, adapter).convert(variable.name(), variable.type(), given));
        }
        Definition fallback = parameter.fallback();
        if (fallback == null) {
            throw new InputException(
                    variable.name(),
                    "`" + function.name() + "` needs `" + variable.name() + "` ("
                            + variable.type().describe() + ")");
        }
        return new Term.Global(variable.span(), variable.type(), fallback);
    }

    private List<Verdict> verdicts(List<Executable.Entry> entries) {
        List<Verdict> verdicts = new ArrayList<>();
        for (Executable.Entry entry : entries) {
            Object outcome = value(entry);
            for (Object each : outcome instanceof List<?> list ? list : List.of(outcome)) {
                verdicts.add((Verdict) each);
            }
        }
        return verdicts;
    }

    private Object run(Code code) {
        if (busy) {
            // Parameters and loop variables have one slot each, which a second caller would overwrite.
            throw new IllegalStateException(
                    "this evaluation is already at work: use one evaluation for each thread, and none from within its own functions");
        }
        busy = true;
        try {
            return frame.run(code);
        } finally {
            busy = false;
        }
    }
}
