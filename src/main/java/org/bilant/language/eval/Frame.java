package org.bilant.language.eval;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.bilant.fields.Caution;
import org.bilant.figures.LazyNumber;
import org.bilant.host.Budget;
import org.bilant.host.Diagnostic;
import org.bilant.host.EvaluationException;
import org.bilant.host.Limit;
import org.bilant.host.LimitException;
import org.bilant.host.Warning;
import org.bilant.language.check.TypedExpr;
import org.bilant.language.syntax.Span;
import org.bilant.language.types.Footprint;
import org.bilant.language.types.IndexCache;
import org.bilant.language.types.Quantities;
import org.jspecify.annotations.Nullable;

/**
 * The values of one evaluation. The language has no recursion, so every definition, parameter and loop
 * variable has a single, fixed slot.
 */
final class Frame {
    private static final int MOST_WARNINGS = 100;

    /** How deeply the computations of definitions may be nested on the Java stack. */
    private static final int DEEPEST = 300;

    /** A number that remembers no more operations than this takes too little memory to count. */
    private static final int FEW_OPERATIONS = 8;

    private static final long[] NOTHING_KEPT = {};

    final MemoryMeter memory;

    @Nullable
    Trace trace;

    /** Whether a {@code check} goes on to its other rows after one that cannot be computed. */
    boolean goesOn;

    /** Whether an outcome need only say if its rule holds. */
    boolean terse;

    /** Null for a definition that has not been computed yet. */
    private @Nullable Object[] values;

    /** The bytes that each slot keeps; empty until one keeps any. */
    private long[] kept = NOTHING_KEPT;

    private @Nullable IndexCache indexes;
    private List<Warning> warnings = List.of();
    private @Nullable IdentityHashMap<TypedExpr, Object> parts;
    private Budget budget;
    private int depth;
    private boolean busy;

    /**
     * Thrown to unwind the Java stack when a chain of definitions is too long for it. Those definitions are then
     * computed again, the innermost first.
     */
    private static final class TooDeep extends RuntimeException {
        private static final long serialVersionUID = 1L;

        final transient List<CompiledDefinition> waiting = new ArrayList<>();
    }

    /** {@code modelBytes} is the memory that the compiled model takes. */
    Frame(int slots, long modelBytes, Budget budget) {
        this.budget = budget;
        values = new Object[slots];
        memory = new MemoryMeter(budget.limits().get(Limit.MEMORY), modelBytes);
    }

    /** The budget that work is charged to now. */
    Budget budget() {
        return budget;
    }

    void chargeTo(Budget other) {
        budget = other;
    }

    void spend(long steps, Span place) {
        try {
            budget.spend(steps);
        } catch (LimitException e) {
            throw e.at(place.location());
        }
    }

    /** The value of a part of an expression, if a shortcut has had it computed already. */
    @Nullable
    Object recall(TypedExpr part) {
        return parts == null ? null : parts.get(part);
    }

    void remember(TypedExpr part, Object value) {
        if (parts == null) {
            parts = new IdentityHashMap<>(2);
        }
        parts.put(part, value);
    }

    void ensureSlots(int slots) {
        if (slots > values.length) {
            values = Arrays.copyOf(values, slots);
        }
    }

    IndexCache indexes() {
        if (indexes == null) {
            indexes = new IndexCache();
        }
        return indexes;
    }

    /** Takes over the values of some definitions from an evaluation that is at rest, and shares its indexes. */
    void inherit(Frame earlier, List<Integer> slots) {
        earlier.refuseIfBusy();
        indexes = earlier.indexes();
        for (int slot : slots) {
            values[slot] = earlier.values[slot];
            if (slot < earlier.kept.length) {
                keep(slot, earlier.kept[slot]);
            }
        }
    }

    /** Notes what the code at a place has found or, if {@code strict}, fails with it. */
    void warn(Span place, List<Caution> cautions, boolean strict) {
        for (int i = 0; i < cautions.size(); i++) {
            Diagnostic found =
                    place.says(cautions.get(i).message(), cautions.get(i).hint());
            if (strict) {
                throw new EvaluationException(found, null);
            }
            warn(new Warning(found.message(), found.location(), found.hint(), found.notes()));
        }
    }

    /** A place that is passed many times, or a copy of a block that has the same fault, is warned of once. */
    void warn(Warning warning) {
        if (warnings.size() < MOST_WARNINGS
                && warnings.stream()
                        .noneMatch(earlier -> earlier.message().equals(warning.message())
                                || (earlier.location().equals(warning.location())
                                        && earlier.hint().equals(warning.hint())))) {
            warnings = Stream.concat(warnings.stream(), Stream.of(warning)).toList();
        }
    }

    List<Warning> warnings() {
        return warnings;
    }

    boolean isSet(int definition) {
        return values[definition] != null;
    }

    /** Whether the entry is a name that has its value already. */
    boolean isSet(CompiledModel.Entry entry) {
        return entry.typed instanceof TypedExpr.Global global
                && isSet(global.definition().slot());
    }

    /** Empties the slot of a local name, a parameter or a loop variable, which then keeps nothing in memory. */
    void unset(int slot) {
        values[slot] = null;
        if (slot < kept.length) {
            memory.letGo(kept[slot]);
            kept[slot] = 0;
        }
    }

    boolean keepsMemory(int slot) {
        return slot < kept.length && kept[slot] > 0;
    }

    /** Computes the value of a name, which keeps it. */
    void define(int slot, Code code, Span place) {
        long mark = memory.mark();
        Object value = code.run(this);
        if (value instanceof LazyNumber number && number.operations() > FEW_OPERATIONS) {
            memory.allocate(Footprint.of(value), place);
        }
        values[slot] = memory.releaseAllBut(value, mark);
        long bytes = memory.mark() - mark;
        memory.release(mark);
        keep(slot, bytes);
    }

    /** Stores a value. A number or an amount may be in either form. */
    void set(int slot, Object value) {
        values[slot] = value;
    }

    /** A slot that has been set, in its plain form. */
    Object get(int slot) {
        return Quantities.plain(exact(slot));
    }

    /** A slot that has been set, as it was stored. */
    Object exact(int slot) {
        return Objects.requireNonNull(values[slot]);
    }

    /** Gives a definition its value, unless it has one. */
    void force(CompiledDefinition compiledDefinition) {
        if (!isSet(compiledDefinition.slot)) {
            compute(compiledDefinition);
        }
    }

    /** Runs code from the top, however long the chains of definitions beneath it. */
    Object run(Code code) {
        refuseIfBusy();
        busy = true;
        try {
            long mark = memory.mark();
            while (true) {
                try {
                    return memory.releaseAllBut(code.run(this), mark);
                } catch (TooDeep e) {
                    memory.release(mark);
                    settle(e);
                }
            }
        } catch (OutOfMemoryError e) {
            // The estimate fell short, or the host has used the memory. What was being built is garbage by now.
            throw new LimitException(Limit.MEMORY, budget.limits().get(Limit.MEMORY));
        } finally {
            busy = false;
        }
    }

    /** Gives its value to a definition that has none. */
    private void compute(CompiledDefinition compiledDefinition) {
        int before = depth;
        try {
            depth += compiledDefinition.height + 1;
            if (before > 0 && depth > DEEPEST) {
                throw new TooDeep();
            }
            spend(compiledDefinition.steps, compiledDefinition.span);
            define(compiledDefinition.slot, compiledDefinition.value, compiledDefinition.span);
        } catch (TooDeep e) {
            e.waiting.add(compiledDefinition);
            throw e;
        } finally {
            depth = before;
        }
    }

    private void keep(int slot, long bytes) {
        if (bytes > 0) {
            kept = slot < kept.length ? kept : Arrays.copyOf(kept, values.length);
            kept[slot] += bytes;
            memory.keep(bytes);
        }
    }

    /** Parameters and loop variables have one slot each, which a second caller would overwrite. */
    void refuseIfBusy() {
        if (busy) {
            throw new IllegalStateException(
                    "this evaluation is already at work: use one evaluation for each thread, and none from within its own functions");
        }
    }

    private void settle(TooDeep first) {
        Deque<CompiledDefinition> pending = new ArrayDeque<>(first.waiting);
        while (!pending.isEmpty()) {
            try {
                force(pending.element());
                pending.pop();
            } catch (TooDeep e) {
                for (int i = e.waiting.size() - 1; i >= 0; i--) {
                    pending.push(e.waiting.get(i));
                }
            }
        }
    }
}
