package org.bilant.language.eval;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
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
        final Body body;
        final int slots;
        private final Span span;

        private Entry(Closures closures, Body body, int slots) {
            code = closures.value(body.term());
            this.body = body;
            this.slots = slots;
            span = body.term().span();
        }

        public Type type() {
            return body.term().type();
        }

        public Span span() {
            return span;
        }
    }

    record Show(Span span, @Nullable Entry title, Entry value) {}

    /** What every evaluation asks of an input. The name is interned, so that a host's literal key matches at a glance. */
    record Input(Definition definition, String name, Type type, int slot, boolean required) {
        Input(Definition input) {
            this(input, input.name().intern(), input.type(), input.slot(), input.isRequired());
        }
    }

    final Closures closures;
    final Input[] inputs;
    final List<Show> shows = new ArrayList<>();
    final List<Entry> rules;
    final List<Entry> expectations;
    private final Program program;
    private final Map<String, Entry> named = new HashMap<>();
    private final Map<String, Entry> queries = new ConcurrentHashMap<>();
    private volatile @Nullable Executable traced;

    private Executable(Program program, boolean traced) {
        this.program = program;
        closures = new Closures(program, traced);
        inputs = program.visible().values().stream()
                .filter(each -> each.sort() == Definition.Sort.INPUT)
                .map(Input::new)
                .toArray(Input[]::new);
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
        return Arrays.stream(inputs).map(Input::definition).toList();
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
        Program.Query query = program.query(subject, expression, wanted);
        return new Entry(closures, query.body(), query.slots());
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
        return new Entry(closures, body, program.slots());
    }
}
