package org.bilant.libreoffice.build;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.bilant.functions.Family;
import org.bilant.functions.Help;
import org.bilant.functions.Parameter;
import org.bilant.functions.Shape;
import org.bilant.functions.SheetFunction;
import org.bilant.sheet.SheetFunctions;

/**
 * A function as Calc is told of it.
 *
 * @param index its place in {@link SheetFunctions#all}
 */
record CalcFunction(int index, SheetFunction function) {
    /**
     * How often parameters may repeat. Each turn is declared, since in an array formula Calc takes variable arguments for
     * single values, and would call the function once for each cell of a range.
     */
    private static final int MOST_TURNS = 30;

    /**
     * The UNO type of a parameter, from which Calc tells whether it is optional. None is made of doubles, where Calc would
     * turn a text into 0.
     */
    enum Type {
        /** A single value arrives as a range of one cell. */
        REQUIRED("sequence< sequence<any> >", "Object[][]"),
        OPTIONAL("any", "Object");

        final String idl;
        final String java;

        Type(String idl, String java) {
            this.idl = idl;
            this.java = java;
        }
    }

    /**
     * One parameter of the UNO method.
     *
     * @param id its name in the interface, which unlike {@code label} can be no keyword
     */
    record Slot(String id, String label, Help help, Type type) {}

    /** Our functions: Calc has Excel's already. */
    static List<CalcFunction> all() {
        List<SheetFunction> all = SheetFunctions.all();
        return IntStream.range(0, all.size())
                .filter(index -> all.get(index).family() != Family.EXCEL)
                .mapToObj(index -> new CalcFunction(index, all.get(index)))
                .toList();
    }

    String method() {
        return function.name().toLowerCase(Locale.ROOT);
    }

    Help help() {
        Help own = function.help();
        return function.result().shape() == Shape.ONE
                ? own
                : new Help(own.english() + " Enter it as an array.", own.french() + " À saisir comme matrice.");
    }

    List<Slot> slots() {
        List<Parameter> parameters = function.parameters();
        int fixed = function.fixed();
        List<Slot> slots = new ArrayList<>();
        for (Parameter parameter : parameters.subList(0, fixed)) {
            slots.add(slot("p" + slots.size(), parameter));
        }
        for (int turn = 1; turn <= MOST_TURNS; turn++) {
            for (Parameter parameter : parameters.subList(fixed, parameters.size())) {
                slots.add(new Slot(
                        "p" + slots.size(), "[" + parameter.name() + turn + "]", parameter.help(), Type.OPTIONAL));
            }
        }
        return slots;
    }

    private static Slot slot(String id, Parameter parameter) {
        return parameter.optional()
                ? new Slot(id, "[" + parameter.name() + "]", parameter.help(), Type.OPTIONAL)
                : new Slot(id, parameter.name(), parameter.help(), Type.REQUIRED);
    }
}
