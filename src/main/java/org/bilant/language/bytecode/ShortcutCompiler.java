package org.bilant.language.bytecode;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.bilant.host.Limit;
import org.bilant.host.Limits;
import org.bilant.language.bytecode.Operand.Form;
import org.bilant.language.check.Definition;
import org.bilant.language.check.TypedExpr;
import org.bilant.language.eval.BackEnd;
import org.bilant.language.eval.CompiledModel;
import org.bilant.language.eval.Verdict;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Compiles one question to a class. Each call makes an instance for its state, which the JVM keeps in registers where it can.
 * Functions are always inlined. Definitions are compiled in one of two ways:
 *
 * <ul>
 *   <li>Each has a method, which runs on first use and leaves the value in fields. This suits a model of any size.
 *   <li>In a small model they are inlined too, which is faster. Those that are used more than once are computed first, needed or
 *       not. If one of them is in doubt without being needed, the code that decides ties answers instead.
 * </ul>
 *
 * <p>A definition or a call that has no bytecode is left to the closures. The compilation finds those by trying, and starts
 * again after each.
 */
final class ShortcutCompiler {
    private static final int MOST_ATTEMPTS = 60;
    private static final int MOST_NODES = 20_000;
    private static final int MOST_NODES_TO_INLINE = 500;

    /** Bounds the nesting of methods, which the closures do not share. */
    private static final int DEEPEST = 100;

    /** More than the closures count for any one node beside the steps of its definition. */
    private static final int STEPS_OF_A_NODE = 50;

    private static final int STEPS_OF_A_VERDICT = 200;

    /** More than the closures count for a cell of a table. */
    private static final int BYTES_OF_A_CELL = 1000;

    /** A method that computes a value into fields, and the field that says that it has. */
    record Memo(String method, String done, Operand fields) {}

    /** A definition or a {@link Scope.Binding}, in one form. */
    record NameInForm(Object name, Form form) {}

    /** The use of a definition in one form. */
    record Use(TypedExpr.Global name, Form form) {}

    final ClassBuilder target;
    final CompiledModel model;
    final Limits limits;
    final boolean settlesTies;

    /** Null where the inputs come in an array. */
    @Nullable
    HostInputs hostInputs;

    /** Whether definitions are inlined. */
    boolean inlines;

    private final HostInputs.@Nullable Sources sources;
    private final Set<Object> leftToClosures;
    private final Map<NameInForm, Memo> memos = new HashMap<>();
    private final Set<NameInForm> used = new HashSet<>();
    private final Map<NameInForm, Use> usedAgain = new HashMap<>();
    private final Map<Definition, Integer> inputs = new HashMap<>();
    private long steps = STEPS_OF_A_VERDICT;
    private long tableBytes;
    private int nodes;
    private int depth;

    private ShortcutCompiler(
            CompiledModel model,
            HostInputs.@Nullable Sources sources,
            boolean settlesTies,
            Set<Object> leftToClosures) {
        target = new ClassBuilder(
                ScaledSpeculation.class, sources == null ? BackEnd.Shortcut.class : BackEnd.Reader.class);
        this.model = model;
        this.sources = sources;
        this.settlesTies = settlesTies;
        this.leftToClosures = leftToClosures;
        limits = model.checked().options().limits();
        model.inputs().forEach(input -> inputs.put(input, inputs.size()));
    }

    static BackEnd.@Nullable Compiled compile(CompiledModel model, TypedExpr question, boolean settlesTies) {
        Set<Object> leftToClosures = Collections.newSetFromMap(new IdentityHashMap<>());
        for (int attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
            try {
                ShortcutCompiler compiler = new ShortcutCompiler(model, null, settlesTies, leftToClosures);
                Object shortcut = compiler.instantiate(question);
                return new BackEnd.Compiled((BackEnd.Shortcut) shortcut, compiler.steps, leftToClosures.isEmpty());
            } catch (Unsupported e) {
                if (e.part == null || !leftToClosures.add(e.part)) {
                    return null;
                }
            }
        }
        return null;
    }

    /** A question that needs no closures, together with the reading of its inputs. */
    static BackEnd.Reader prepare(CompiledModel model, TypedExpr question, HostInputs.Sources sources) {
        return (BackEnd.Reader) new ShortcutCompiler(model, sources, false, Set.of()).instantiate(question);
    }

    void countUse(TypedExpr.Global name, Form form) {
        NameInForm key = new NameInForm(name.definition(), form);
        if (!used.add(key)) {
            usedAgain.put(key, new Use(name, form));
        }
    }

    boolean isLeftToClosures(Object part) {
        return leftToClosures.contains(part);
    }

    /** The position of an input among the inputs; null for any other definition. */
    @Nullable
    Integer inputIndex(Definition definition) {
        return inputs.get(definition);
    }

    void countNode() {
        countSteps(STEPS_OF_A_NODE);
        if (++nodes > MOST_NODES) {
            throw new Unsupported();
        }
    }

    void countSteps(long more) {
        steps += more;
    }

    /** Notes a table of so many cells that the closures would build and index. If they might meet a limit, they have to. */
    void countTable(long cells) {
        countSteps(STEPS_OF_A_NODE * cells);
        tableBytes += BYTES_OF_A_CELL * cells;
        if (cells > limits.get(Limit.LIST_SIZE) || tableBytes > model.memoryLeft()) {
            throw new Unsupported();
        }
    }

    /** The method for a value, which is written on first use. */
    Memo memo(NameInForm key, Function<ExpressionEmitter, Operand> body) {
        Memo known = memos.get(key);
        if (known != null) {
            return known;
        }
        if (++depth > DEEPEST) {
            throw new Unsupported();
        }
        MethodBuilder method = target.method();
        Operand result = body.apply(new ExpressionEmitter(this, method));
        List<Value> fields = new ArrayList<>();
        boolean ownMagnitude = key.form == Form.DOUBLE && result.accuracy() != Operand.Accuracy.BOUNDED;
        for (int i = 0; i < (ownMagnitude ? 1 : key.form.types.size()); i++) {
            Type type = key.form.types.get(i);
            String field = target.field(type);
            method.setField(field, new Value(type, result.parts().get(i).load()));
            fields.add(Value.field(ClassBuilder.NAME, field, type));
        }
        String done = target.field(Type.INT_TYPE);
        method.setField(done, Value.of(1));
        method.code.visitInsn(Opcodes.RETURN);
        method.end();
        depth--;
        Memo memo = new Memo(method.name, done, result.movedTo(fields));
        memos.put(key, memo);
        return memo;
    }

    private Object instantiate(TypedExpr question) {
        write(question, List.of());
        if (settlesTies || memos.isEmpty() || !leftToClosures.isEmpty() || nodes > MOST_NODES_TO_INLINE) {
            return target.instantiate();
        }
        List<Definition> order = model.checked().definitions();
        List<Use> shared = usedAgain.values().stream()
                .filter(use -> memos.containsKey(new NameInForm(use.name.definition(), use.form)))
                .sorted(Comparator.comparingInt((Use use) -> order.indexOf(use.name.definition()))
                        .thenComparing(Use::form))
                .toList();
        ShortcutCompiler inlined = new ShortcutCompiler(model, sources, false, Set.of());
        inlined.inlines = true;
        try {
            inlined.write(question, shared);
            return inlined.target.instantiate();
        } catch (Unsupported e) {
            return target.instantiate();
        }
    }

    /** Writes the method of the interface. It puts a new instance in the place of {@code this}. */
    private void write(TypedExpr question, List<Use> first) {
        Type array = Type.getType(Object[].class);
        Type closures = Type.getType(BackEnd.Closures.class);
        MethodBuilder method = sources == null
                ? target.implement("answer", Type.getMethodDescriptor(Value.OBJECT, array, closures))
                : target.implement("read", Type.getMethodDescriptor(Value.OBJECT, Value.OBJECT));
        Label start = new Label();
        Label failure = new Label();
        method.code.visitTryCatchBlock(start, failure, failure, Type.getInternalName(Exception.class));
        method.code.visitTypeInsn(Opcodes.NEW, ClassBuilder.NAME);
        method.code.visitInsn(Opcodes.DUP);
        method.code.visitMethodInsn(Opcodes.INVOKESPECIAL, ClassBuilder.NAME, "<init>", "()V", false);
        method.code.visitVarInsn(Opcodes.ASTORE, 0);
        method.place(start);
        if (sources == null) {
            method.help("start", Type.VOID_TYPE, Value.local(array, 1), Value.local(closures, 2));
        } else {
            hostInputs = new HostInputs(sources, model.inputs(), target, method);
        }
        ExpressionEmitter emitter = new ExpressionEmitter(this, method);
        first.forEach(use -> emitter.emit(use.name, use.form, Scope.ofDefinition()));
        answer(question, emitter);
        method.place(failure);
        method.give(method.call(Speculation.class, "failed", Value.OBJECT, method.pop(Type.getType(Exception.class))));
        method.end();
    }

    private void answer(TypedExpr question, ExpressionEmitter emitter) {
        MethodBuilder method = emitter.method;
        if (question instanceof TypedExpr.Verdict verdict && verdict.arguments().isEmpty()) {
            Label fails = new Label();
            emitter.conditions.jump(bodyOf(verdict.rule()), Scope.ofQuestion(), false, fails);
            method.give(method.help("finish", Value.OBJECT, outcome(verdict, true)));
            method.place(fails);
            method.give(method.help("finish", Value.OBJECT, outcome(verdict, false)));
        } else {
            TypedExpr body = question instanceof TypedExpr.Global global && inputIndex(global.definition()) == null
                    ? bodyOf(global.definition())
                    : question;
            if (body instanceof TypedExpr.Apply && isLeftToClosures(body)) {
                throw new Unsupported();
            }
            method.give(method.help("finish", Value.OBJECT, emitter.forHost(body, Scope.ofQuestion())));
        }
    }

    /** That of a rule that fails has no figures and no message. */
    private Value outcome(TypedExpr.Verdict verdict, boolean passed) {
        String name = verdict.rule().name();
        return target.constant(new Verdict(name, name, verdict.span(), passed, "", List.of(), null), Object.class);
    }

    TypedExpr bodyOf(Definition definition) {
        countSteps(definition.body().steps());
        return definition.body().typed();
    }
}
