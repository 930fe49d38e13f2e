package org.bilant.language.eval;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.bilant.host.Limits;
import org.bilant.language.check.Body;
import org.bilant.language.check.Definition;
import org.bilant.language.check.Environment;
import org.bilant.language.check.Program;
import org.bilant.language.check.Term;
import org.bilant.language.syntax.Span;
import org.bilant.language.types.Scalar;
import org.bilant.language.types.Type;
import org.jspecify.annotations.Nullable;

/** A compiled model. It holds no value, so any number of threads may run it. */
public final class Executable {
    private static final int MOST_QUERIES = 1000;

    /** A name or an expression, ready to run. */
    public static final class Entry {
        final Code code;
        final Term term;
        final long steps;
        final int slots;
        private final Span span;

        private Entry(Closures fork, Body body) {
            term = body.term();
            code = fork.value(term);
            steps = body.steps();
            slots = fork.slots();
            span = term.span();
        }

        public Type type() {
            return term.type();
        }

        public Span span() {
            return span;
        }
    }

    record Show(Span span, @Nullable Entry title, Entry value) {}

    final Closures closures;
    final Inputs inputs;
    final List<Show> shows = new ArrayList<>();
    final List<Entry> rules;
    final List<Entry> expectations;
    private final Program program;
    private final Limits limits;
    private final double[] blank;
    private final Map<String, Entry> named = new HashMap<>();
    private final Map<String, Entry> queries = new ConcurrentHashMap<>();
    private volatile @Nullable Executable traced;

    private Executable(Program program, boolean traced) {
        this.program = program;
        closures = new Closures(program, traced);
        inputs = new Inputs(program);
        limits = program.environment().limits();
        blank = Frame.blank(program.definitions().size(), closures.slots());
        for (Definition definition : program.visible().values()) {
            if (!definition.isCallable()) {
                named.put(
                        definition.name().intern(),
                        entry(new Body(new Term.Global(definition.span(), definition.type(), definition), 0, 1)));
            }
        }
        for (Program.Show show : program.agenda().shows()) {
            Body title = show.title();
            shows.add(new Show(show.span(), title == null ? null : entry(title), entry(show.value())));
        }
        rules = program.agenda().rules().stream().map(this::entry).toList();
        expectations = program.agenda().expectations().stream().map(this::entry).toList();
    }

    /**
     * Compiles a model.
     *
     * @throws org.bilant.host.CompileException with every mistake
     */
    public static Executable compile(String name, String text, Environment environment) {
        return new Executable(Program.check(name, text, environment), false);
    }

    public Program program() {
        return program;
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
    public Entry find(String expression) {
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
        return entry;
    }

    /** An expression that must have the given type; {@code subject} names it in messages. */
    public Entry query(String subject, String expression, Type wanted) {
        Program.Query query = program.query(subject, expression, wanted, closures.slots());
        return new Entry(closures.fork(query.slots()), query.body());
    }

    Frame newFrame(@Nullable Runnable poll) {
        return new Frame(blank, limits, poll);
    }

    /** The same model, compiled to record what it computes. */
    Executable traced() {
        Executable recording = traced;
        if (recording == null) {
            recording = new Executable(program, true);
            traced = recording;
        }
        return recording;
    }

    private Entry entry(Body body) {
        return new Entry(closures.fork(closures.slots()), body);
    }
}
