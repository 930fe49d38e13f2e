package org.bilant.language.eval;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.bilant.host.Budget;
import org.bilant.host.Limit;
import org.bilant.host.LimitException;
import org.bilant.host.Limits;
import org.bilant.language.check.CheckedBody;
import org.bilant.language.check.CheckedModel;
import org.bilant.language.check.CompileOptions;
import org.bilant.language.check.Definition;
import org.bilant.language.check.TypedExpr;
import org.bilant.language.syntax.Span;
import org.bilant.language.types.Scalar;
import org.bilant.language.types.Type;
import org.jspecify.annotations.Nullable;

/** A compiled model. It holds no value, so any number of threads may run it. */
public final class CompiledModel {
    private static final int MOST_QUERIES = 1000;

    /** The trees and the closure of one operation. */
    private static final long BYTES_OF_A_STEP = 200;

    /** A name or an expression, ready to run. */
    public static final class Entry extends HotCode {
        final Code code;
        final int slots;
        private final Span span;

        private Entry(CompiledModel model, CheckedBody body, int slots) {
            super(model, body.typed(), body.steps());
            code = model.compiler.fork().exact(typed);
            this.slots = slots;
            span = typed.span();
        }

        public TypedExpr typed() {
            return typed;
        }

        public Type type() {
            return typed.type();
        }

        public Span span() {
            return span;
        }
    }

    record Show(Span span, @Nullable Entry title, Entry value) {}

    private record Found(String expression, Entry entry) {}

    final ExpressionCompiler compiler;
    final ModelInputs inputs;
    final InputDependencies dependencies;
    final List<Show> shows = new ArrayList<>();
    final List<Entry> rules;
    final List<Entry> expectations;
    private final CheckedModel checked;
    final Limits limits;
    private final long bytes;
    private final Map<String, Entry> named = new HashMap<>();
    private final Map<String, Entry> queries = new ConcurrentHashMap<>();
    private volatile @Nullable CompiledModel traced;

    /** The first question that became hot, which is often the only one. It is set without a lock, since any will do. */
    private @Nullable Found favourite;

    private CompiledModel(CheckedModel checked, boolean traced) {
        this.checked = checked;
        compiler = new ExpressionCompiler(checked, traced);
        inputs = new ModelInputs(checked);
        dependencies = new InputDependencies(checked.definitions());
        limits = checked.options().limits();
        bytes = checked.definitions().stream()
                .mapToLong(each -> BYTES_OF_A_STEP
                        * (4 + (each.isRequired() ? 0 : each.body().steps())))
                .sum();
        for (Definition definition : checked.visible().values()) {
            if (!definition.isCallable()) {
                named.put(
                        definition.name().intern(),
                        entry(new CheckedBody(
                                new TypedExpr.Global(definition.span(), definition.type(), definition), 0, 1)));
            }
        }
        for (CheckedModel.Show show : checked.agenda().shows()) {
            CheckedBody title = show.title();
            shows.add(new Show(show.span(), title == null ? null : entry(title), entry(show.value())));
        }
        rules = checked.agenda().rules().stream().map(this::entry).toList();
        expectations = checked.agenda().expectations().stream().map(this::entry).toList();
    }

    /**
     * Compiles a model.
     *
     * @throws org.bilant.host.CompileException with every mistake
     */
    public static CompiledModel compile(String name, String text, CompileOptions options) {
        try {
            return new CompiledModel(CheckedModel.check(name, text, options), false);
        } catch (OutOfMemoryError e) {
            // The estimate fell short, or the host has used the memory. The trees are garbage by now.
            throw new LimitException(Limit.MEMORY, options.limits().get(Limit.MEMORY));
        }
    }

    public CheckedModel checked() {
        return checked;
    }

    /** The inputs, in the order of declaration. */
    public List<Definition> inputs() {
        return inputs.definitions();
    }

    /**
     * The input of that name.
     *
     * @throws org.bilant.host.InputException if there is none
     */
    public Definition input(String name) {
        return inputs.named(name);
    }

    /** A name of the model, or any expression on its names. An expression is compiled once. */
    @SuppressWarnings("ReferenceEquality") // A host's literal is the very string that it gave before.
    public Entry find(String expression) {
        Found first = favourite;
        return first != null && first.expression == expression ? first.entry : lookUp(expression);
    }

    private Entry lookUp(String expression) {
        Entry entry = named.get(expression);
        if (entry == null) {
            entry = queries.get(expression);
        }
        if (entry == null) {
            entry = query("expression", expression, Scalar.ANY);
            if (queries.size() >= MOST_QUERIES) {
                queries.clear();
            }
            queries.put(expression, entry);
        }
        if (favourite == null && entry.standalone != null) {
            favourite = new Found(expression, entry);
        }
        return entry;
    }

    /** An expression that must have the given type; {@code subject} names it in messages. */
    public Entry query(String subject, String expression, Type wanted) {
        CheckedModel.Query query = checked.query(subject, expression, wanted);
        return new Entry(this, query.body(), query.slots());
    }

    /** A part of an expression that uses no local name, for {@link BackEnd.Closures}. */
    public Entry part(TypedExpr part) {
        return new Entry(this, new CheckedBody(part, 0, 1), checked.slots());
    }

    /** The bytes that an evaluation may take, beside the model's own. */
    public long memoryLeft() {
        return limits.get(Limit.MEMORY) - bytes;
    }

    Frame newFrame(Budget budget) {
        return new Frame(checked.slots(), bytes, budget);
    }

    /** The same model, compiled to record what it computes. */
    CompiledModel traced() {
        CompiledModel recording = traced;
        if (recording == null) {
            recording = new CompiledModel(checked, true);
            traced = recording;
        }
        return recording;
    }

    private Entry entry(CheckedBody body) {
        return new Entry(this, body, checked.slots());
    }
}
