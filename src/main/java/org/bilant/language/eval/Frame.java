package org.bilant.language.eval;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.bilant.host.Budget;
import org.bilant.host.LimitException;
import org.bilant.language.syntax.Span;
import org.bilant.language.types.Type;
import org.bilant.language.types.Types;
import org.jspecify.annotations.Nullable;

/**
 * The values of one evaluation. There is no recursion, so every definition, parameter and loop variable has one slot
 * for good: in {@link #numbers} for a number or a rate, otherwise in {@link #objects}.
 */
final class Frame {
    /** In {@link #objects}, marks a definition whose value is in {@link #numbers}. */
    static final Object UNBOXED = new Object();

    /** How deep definitions may wait on one another on the Java stack. */
    private static final int DEEPEST = 300;

    double[] numbers;

    @Nullable
    Object[] objects;

    Budget budget;
    int depth;

    @Nullable
    Trace trace;

    /** Unwinds the stack when a chain of definitions is too long for it; they then start again, the innermost first. */
    private static final class TooDeep extends RuntimeException {
        private static final long serialVersionUID = 1L;

        final transient List<Routine> waiting = new ArrayList<>();
    }

    Frame(int slots, Budget budget) {
        numbers = new double[slots];
        objects = new Object[slots];
        this.budget = budget;
    }

    void ensureSlots(int slots) {
        if (slots > numbers.length) {
            numbers = Arrays.copyOf(numbers, slots);
            objects = Arrays.copyOf(objects, slots);
        }
    }

    void set(int slot, Type type, Object value) {
        if (Types.isNumeric(type)) {
            numbers[slot] = (Double) value;
            objects[slot] = UNBOXED;
        } else {
            objects[slot] = value;
        }
    }

    /** A slot that has been set. */
    Object get(int slot, Type type) {
        return Types.isNumeric(type) ? (Object) numbers[slot] : Objects.requireNonNull(objects[slot]);
    }

    void spend(long steps, Span place) {
        try {
            budget.spend(steps);
        } catch (LimitException e) {
            throw e.at(place.location());
        }
    }

    /** Gives a definition its value, unless it has one. */
    void force(Routine routine) {
        if (objects[routine.slot] != null) {
            return;
        }
        int before = depth;
        try {
            depth += routine.height + 1;
            if (before > 0 && depth > DEEPEST) {
                throw new TooDeep();
            }
            spend(routine.steps, routine.span);
            if (routine.number != null) {
                double value = routine.number.run(this);
                numbers[routine.slot] = value;
                objects[routine.slot] = UNBOXED;
            } else {
                Object value =
                        routine.condition != null ? (Object) routine.condition.run(this) : routine.value.run(this);
                objects[routine.slot] = value;
            }
        } catch (TooDeep e) {
            e.waiting.add(routine);
            throw e;
        } finally {
            depth = before;
        }
    }

    /** Runs code from the top, however long the chains of definitions beneath it. */
    Object run(Code code) {
        while (true) {
            try {
                return code.run(this);
            } catch (TooDeep e) {
                settle(e);
            }
        }
    }

    private void settle(TooDeep first) {
        Deque<Routine> pending = new ArrayDeque<>(first.waiting);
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
