package org.bilant.language.check;

import java.util.ArrayList;
import java.util.List;
import org.bilant.language.kinds.Kinds;
import org.bilant.language.syntax.Expr;
import org.bilant.language.syntax.Problems;
import org.bilant.language.syntax.Spelling;
import org.bilant.language.syntax.TypeName;
import org.bilant.language.types.ListType;
import org.bilant.language.types.RecordType;
import org.bilant.language.types.Scalar;
import org.bilant.language.types.Type;

/** Resolves the types that a model writes. */
final class TypeReader {
    private static final List<Type> SCALARS =
            List.of(Scalar.NUMBER, Scalar.RATE, Scalar.MONEY, Scalar.DATE, Scalar.DURATION, Scalar.TEXT, Scalar.BOOL);

    private TypeReader() {}

    static Type read(TypeName written, Problems problems) {
        if (written instanceof TypeName.ListOf list) {
            return new ListType(read(list.entry(), problems));
        }
        if (written instanceof TypeName.RecordOf record) {
            List<RecordType.Column> columns = new ArrayList<>();
            Distinct names = new Distinct(problems);
            for (TypeName.Column column : record.columns()) {
                if (names.add(column.name())) {
                    columns.add(new RecordType.Column(column.name().text(), read(column.type(), problems), false));
                }
            }
            return new RecordType(columns, true);
        }
        return named(((TypeName.Named) written).name(), problems);
    }

    private static Type named(Expr.Name name, Problems problems) {
        for (Type scalar : SCALARS) {
            if (scalar.toString().equals(name.text())) {
                return scalar;
            }
        }
        List<String> names =
                new ArrayList<>(SCALARS.stream().map(Type::toString).toList());
        for (Type type : Kinds.namedTypes()) {
            if (type.toString().equals(name.text())) {
                return type;
            }
            names.add(type.toString());
        }
        String hint = switch (name.text()) {
            case "list" -> "a list of rates is written `[rate]`";
            case "int", "integer", "float", "double", "decimal" -> "did you mean `number`?";
            case "string" -> "did you mean `text`?";
            case "boolean" -> "did you mean `bool`?";
            default -> Spelling.hint(name.text(), names);
        };
        problems.add(name.span(), "there is no type `" + name.text() + "`", hint);
        return Scalar.UNKNOWN;
    }
}
