package org.bilant.language.eval;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.bilant.host.Budget;
import org.bilant.host.CancelledException;
import org.bilant.host.EvaluationException;
import org.bilant.host.InputException;
import org.bilant.host.Warning;
import org.bilant.language.check.Definition;
import org.bilant.language.check.TypedExpr;
import org.bilant.language.syntax.Span;
import org.bilant.language.types.Type;
import org.jspecify.annotations.Nullable;

/**
 * One evaluation of a model on one set of inputs. It computes what it is asked for, once. For one thread at a time.
 */
public final class ModelRun {
    /** What a {@code show} gives; its title is the expression itself unless the model gives one. */
    public record Shown(String title, Span span, Type type, Object value) {}

    final @Nullable BackEnd backEnd;

    /** In the order of declaration; null for one that is not set. */
    final @Nullable Object[] inputs;

    private final CompiledModel model;

    /** Made on first need, since allocating is much of the cost of a short rule. */
    private @Nullable Workspace workspace;

    /** The question that a shortcut answered before there was a workspace. */
    private CompiledModel.@Nullable Entry answered;

    private volatile boolean cancelled;

    /**
     * A run under the model's limits.
     *
     * @param adapter as for a {@link HostValueConverter}
     * @param poll as for a {@link Budget}
     * @param backEnd null to use the closures alone
     * @throws InputException if an input is missing, unknown or of the wrong type
     */
    public ModelRun(
            CompiledModel model,
            Map<String, ?> given,
            UnaryOperator<Object> adapter,
            @Nullable Runnable poll,
            @Nullable BackEnd backEnd) {
        this.model = model;
        this.backEnd = backEnd;
        workspace = poll == null ? null : new Workspace(this, poll, null);
        pin(Set.of(), given);
        inputs = model.inputs.read(given, this, adapter);
    }

    /** A run that is part of a larger piece of work, and charged to its budget. */
    public ModelRun(CompiledModel model, Map<String, ?> given, Budget budget) {
        this.model = model;
        backEnd = null;
        workspace = new Workspace(this, null, budget);
        pin(Set.of(), given);
        inputs = model.inputs.read(given, this, UnaryOperator.identity());
    }

    /** A run on the inputs of an earlier one, with some changed. It keeps the values that rest on none of those. */
    public ModelRun(ModelRun earlier, Map<String, ?> changes, UnaryOperator<Object> adapter, BackEnd backEnd) {
        this.backEnd = backEnd;
        model = earlier.model;
        Workspace before = earlier.workspace;
        workspace = before == null || before.poll == null ? null : new Workspace(this, before.poll, null);
        pin(before == null ? Set.of() : before.pinned, changes);
        inputs = model.inputs.change(earlier.inputs, changes, this, adapter);
        Frame computed = before == null ? null : before.frameIfAny();
        if (computed != null) {
            frame().inherit(computed, model.dependencies.unaffectedBy(changes.keySet(), workspace().pinned));
        }
    }

    /** A run on inputs that have been read already. No other run may be made from it if some defaults rest on inputs. */
    ModelRun(CompiledModel model, @Nullable Object[] inputs, @Nullable BackEnd backEnd) {
        this.model = model;
        this.inputs = inputs;
        this.backEnd = backEnd;
    }

    /** The same as a new run without a poll. Reading the inputs before the run exists is quicker, where it can be done. */
    public static ModelRun of(
            CompiledModel model, Map<String, ?> given, UnaryOperator<Object> adapter, BackEnd backEnd) {
        @Nullable Object[] values = model.inputs.readAlone(given);
        return values != null
                ? new ModelRun(model, values, backEnd)
                : new ModelRun(model, given, adapter, null, backEnd);
    }

    public CompiledModel model() {
        return model;
    }

    public Object value(CompiledModel.Entry entry) {
        BackEnd.Shortcut shortcut = entry.standalone;
        if (shortcut != null && workspace == null && answered == null && backEnd != null && !cancelled) {
            Object answer = shortcut.answer(inputs, null);
            if (answer != null) {
                answered = entry;
                return answer;
            }
        }
        return begin().compute(entry);
    }

    /** What the compiled code of an entry answers for this run's inputs; null if it gives up. */
    public @Nullable Object ask(CompiledModel.Entry entry, BackEnd.Compiled compiled) {
        return begin().ask(entry, compiled);
    }

    /** Like {@link #value}, but null if the entry is an optional value that is not set. */
    public @Nullable Object valueIfSet(CompiledModel.Entry entry) {
        if (entry.typed instanceof TypedExpr.Global global
                && global.definition().isOptional()
                && global.definition().body().typed() instanceof TypedExpr.Unset
                && !frame().isSet(global.definition().slot())) {
            return null;
        }
        try {
            return value(entry);
        } catch (EvaluationException e) {
            if (entry.typed.isOptional() && OptionalCompiler.isUnset(e)) {
                return null;
            }
            throw e;
        }
    }

    /** Calls a function or a rule with a host's arguments, on a budget of its own. */
    public Object call(Definition function, List<?> arguments, UnaryOperator<Object> adapter) {
        return new HostCall(model, begin(), adapter)
                .run(function, arguments, model.compiler.compiledDefinition(function).value);
    }

    /** Checks a rule with a host's arguments, on a budget of its own. */
    public Verdict check(Definition rule, List<?> arguments, UnaryOperator<Object> adapter) {
        CompiledDefinition compiledDefinition = model.compiler.compiledDefinition(rule);
        return (Verdict) new HostCall(model, begin(), adapter)
                .run(
                        rule,
                        arguments,
                        inner -> VerdictCompiler.judge(
                                compiledDefinition, rule.span(), rule.name(), model.compiler, inner));
    }

    public List<Shown> shown() {
        begin();
        List<Shown> shown = new ArrayList<>();
        for (CompiledModel.Show show : model.shows) {
            CompiledModel.Entry title = show.title();
            shown.add(new Shown(
                    title == null ? show.span().label() : (String) workspace().compute(title),
                    show.span(),
                    show.value().type(),
                    workspace().compute(show.value())));
        }
        return shown;
    }

    public List<Verdict> rules() {
        return verdicts(model.rules);
    }

    public List<String> failedRules() {
        workspace().terse = true;
        try {
            List<String> names = new ArrayList<>();
            for (Verdict verdict : verdicts(model.rules)) {
                if (!verdict.passed() && !names.contains(verdict.name())) {
                    names.add(verdict.name());
                }
            }
            return Collections.unmodifiableList(names);
        } finally {
            workspace().terse = false;
        }
    }

    /** Like {@link #rules}, except that a rule or a row that cannot be computed has that for its outcome. */
    public List<Verdict> tryRules() {
        List<Verdict> verdicts = new ArrayList<>();
        workspace().goesOn = true;
        try {
            for (CompiledModel.Entry entry : model.rules) {
                try {
                    verdicts.addAll(verdicts(List.of(entry)));
                } catch (EvaluationException e) {
                    String name = ((TypedExpr.Verdict) entry.typed).rule().name();
                    verdicts.add(Verdict.uncomputed(name, name, entry.span(), e.diagnostic()));
                }
            }
        } finally {
            workspace().goesOn = false;
        }
        return verdicts;
    }

    public List<Verdict> expectations() {
        return verdicts(model.expectations);
    }

    /** Evaluates an expression afresh on the same inputs and a budget of its own, recording the named values behind it. */
    public Trace.Node explain(String expression) {
        stopIfCancelled();
        ModelRun again = new ModelRun(model.traced(), inputs, null);
        again.workspace = new Workspace(again, null, workspace().freshBudget());
        CompiledModel.Entry entry = again.model.find(expression);
        Trace.Node root = new Trace.Node(entry.span().label(), entry.type(), entry.span());
        again.frame().trace = new Trace(root);
        root.value = again.value(entry);
        again.warnings().forEach(frame()::warn);
        return Trace.isNamed(entry.typed) ? root.parts.get(0) : root;
    }

    /** What has been found so far while evaluating. */
    public List<Warning> warnings() {
        Frame frame = workspace == null ? null : workspace.frameIfAny();
        return frame == null ? List.of() : frame.warnings();
    }

    /** Stops the work under way, and any asked for later. Any thread may call it. */
    public void cancel() {
        cancelled = true;
    }

    void stopIfCancelled() {
        if (cancelled) {
            throw new CancelledException();
        }
    }

    Workspace workspace() {
        if (workspace == null) {
            workspace = new Workspace(this, null, null);
            if (answered != null) {
                workspace.leaveUncounted(answered);
            }
        }
        return workspace;
    }

    private Workspace begin() {
        workspace().begin();
        return workspace();
    }

    private Frame frame() {
        return workspace().frame();
    }

    private void pin(Set<String> before, Map<String, ?> given) {
        if (model.dependencies.hasDerivedInputs()) {
            workspace().pinned = model.dependencies.pinned(before, given);
        }
    }

    private List<Verdict> verdicts(List<CompiledModel.Entry> entries) {
        begin();
        List<Verdict> verdicts = new ArrayList<>();
        for (CompiledModel.Entry entry : entries) {
            Object outcome = workspace().compute(entry);
            for (Object each : outcome instanceof List<?> list ? list : List.of(outcome)) {
                verdicts.add((Verdict) each);
            }
        }
        return verdicts;
    }
}
