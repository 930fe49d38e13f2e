package org.bilant.language.eval;

import java.util.List;
import java.util.Objects;
import org.bilant.language.check.Definition;
import org.bilant.language.check.Term;
import org.bilant.language.syntax.Span;
import org.bilant.language.types.Types;
import org.jspecify.annotations.Nullable;

/** Gives a function's parameters the values of a call's arguments. */
final class Binding {
    private final int[] slots;
    private final @Nullable Calculation[] numbers;
    private final @Nullable Code[] values;
    private final long steps;
    private final Span call;

    Binding(Definition function, List<Term> arguments, Span call, Closures closures) {
        this.call = call;
        steps = function.body().steps() + 1;
        slots = new int[arguments.size()];
        numbers = new Calculation[slots.length];
        values = new Code[slots.length];
        for (int i = 0; i < slots.length; i++) {
            Term.Local variable = function.parameters().get(i).variable();
            slots[i] = variable.slot();
            if (Types.isNumeric(variable.type())) {
                numbers[i] = closures.number(arguments.get(i));
            } else {
                values[i] = closures.value(arguments.get(i));
            }
        }
    }

    void run(Frame frame) {
        bindFrom(0, frame);
    }

    /** No argument is stored before all are known, since a later one may call the same function. */
    private void bindFrom(int index, Frame frame) {
        if (index == slots.length) {
            frame.spend(steps, call);
            return;
        }
        Calculation number = numbers[index];
        if (number != null) {
            double value = number.run(frame);
            bindFrom(index + 1, frame);
            frame.numbers[slots[index]] = value;
        } else {
            Object value = Name.read(Objects.requireNonNull(values[index]), frame);
            bindFrom(index + 1, frame);
            frame.objects[slots[index]] = value;
        }
    }
}
