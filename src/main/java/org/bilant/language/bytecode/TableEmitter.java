package org.bilant.language.bytecode;

import static org.objectweb.asm.Type.BOOLEAN_TYPE;

import java.util.ArrayList;
import java.util.List;
import org.bilant.language.bytecode.Operand.Accuracy;
import org.bilant.language.bytecode.Operand.Form;
import org.bilant.language.check.TypedExpr;
import org.bilant.language.types.ChoiceType;
import org.bilant.language.types.RecordValue;
import org.bilant.language.types.Scalar;
import org.bilant.language.types.Type;
import org.bilant.language.types.ValueOperations;
import org.jspecify.annotations.Nullable;

/** Writes a {@code lookup} or a {@code band} in a table of literals, as a search of a {@link FixedTable}. */
final class TableEmitter {
    private final ExpressionEmitter emitter;

    TableEmitter(ExpressionEmitter emitter) {
        this.emitter = emitter;
    }

    /** Whether the values of a type are texts, or the words of a choice. */
    static boolean isWord(Type type) {
        return type == Scalar.TEXT
                || (type instanceof ChoiceType choice
                        && choice.options().stream().allMatch(option -> option.argument() == null));
    }

    /** The row that is found, which is null where the closures have to look. */
    Value row(TypedExpr.Apply call, boolean band, Scope scope) {
        if (!(call.arguments().get(1) instanceof TypedExpr.RecordOf key) || key.base() != null) {
            throw new Unsupported();
        }
        List<RecordValue> rows = rows(call.arguments().get(0));
        List<String> words = new ArrayList<>();
        List<Value> sought = new ArrayList<>();
        TypedExpr.Setting figure = null;
        for (TypedExpr.Setting field : key.fields()) {
            if (isWord(field.value().type())) {
                words.add(field.name());
                sought.add(emitter.emit(field.value(), Form.OBJECT, scope).value());
            } else if (figure == null && Intrinsic.isQuantity(field.value())) {
                figure = field;
            } else {
                throw new Unsupported();
            }
        }
        if (band && figure == null) {
            throw new Unsupported();
        }
        FixedTable table = FixedTable.of(rows, words, figure == null ? null : figure.name(), band);
        Value wordsSought = sought.size() == 1
                ? sought.get(0)
                : emitter.method.call(FixedTable.class, "keyOf", Value.OBJECT, emitter.method.array(sought));
        return find(table, wordsSought, figure == null ? null : figure.value(), scope);
    }

    private Value find(FixedTable table, Value words, @Nullable TypedExpr figure, Scope scope) {
        Operand number = Operand.constant(0);
        Value given = Value.of(true);
        Value currency = Value.NULL;
        if (figure != null && figure.type() == Scalar.MONEY) {
            Operand amount = emitter.scaled.exact(figure, scope);
            number = Operand.relative(emitter.scaled.nearest(amount));
            given = emitter.method.call(
                    FixedTable.class, "isShort", BOOLEAN_TYPE, amount.value(), amount.denominator());
            currency = amount.currency();
        } else if (figure != null) {
            number = emitter.compiler.settlesTies
                    ? emitter.objects.given(figure, scope)
                    : emitter.doubles.number(figure, scope);
            given = Value.of(number.accuracy() == Accuracy.GIVEN);
        }
        return emitter.method.virtual(
                emitter.compiler.target.constant(table, FixedTable.class),
                "find",
                Value.OBJECT,
                words,
                number.value(),
                number.magnitude(),
                given,
                currency);
    }

    private List<RecordValue> rows(@Nullable TypedExpr table) {
        ShortcutCompiler compiler = emitter.compiler;
        TypedExpr written = table instanceof TypedExpr.Global global && compiler.inputIndex(global.definition()) == null
                ? compiler.bodyOf(global.definition())
                : table;
        if (!(written instanceof TypedExpr.ListOf list)) {
            throw new Unsupported();
        }
        List<RecordValue> rows =
                list.entries().stream().map(TableEmitter::literal).toList();
        compiler.countTable(ValueOperations.weight(rows));
        return rows;
    }

    private static RecordValue literal(TypedExpr entry) {
        if (!(entry instanceof TypedExpr.RecordOf row) || row.base() != null) {
            throw new Unsupported();
        }
        @Nullable Object[] cells = new Object[row.type().columns().size()];
        for (TypedExpr.Setting field : row.fields()) {
            if (!(field.value() instanceof TypedExpr.Constant literal)) {
                throw new Unsupported();
            }
            cells[row.type().indexOf(field.name())] = literal.value();
        }
        return row.type().row(cells);
    }
}
