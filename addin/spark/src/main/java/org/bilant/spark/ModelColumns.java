package org.bilant.spark;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.classic.ExpressionUtils;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.StringType;
import org.bilant.Declaration;
import org.bilant.Model;
import org.bilant.host.BilantException;
import org.bilant.host.InputException;

/** Joins a model's inputs to columns, on the driver, so that a mistake that concerns every row is found before any job. */
final class ModelColumns {
    private ModelColumns() {}

    /** The rows with a further column for each output. */
    static Dataset<Row> add(Dataset<?> rows, ModelSource source, List<String> asked, boolean lenient) {
        List<String> outputs = asked.isEmpty() ? allOutputs(source.model()) : asked;
        List<String> columns = List.of(rows.columns());
        checkNames(
                columns,
                lenient
                        ? Stream.concat(outputs.stream(), Stream.of(BilantSpark.ERROR))
                                .toList()
                        : outputs);
        List<String> declared = inputNames(source.model());
        List<String> inputs = new ArrayList<>();
        List<Expression> arguments = new ArrayList<>();
        for (String input : declared) {
            List<String> found = columns.contains(input)
                    ? List.of(input)
                    : columns.stream()
                            .filter(column -> !declared.contains(column)
                                    && column.replace("_", "").equalsIgnoreCase(input.replace("_", "")))
                            .toList();
            if (found.size() > 1) {
                throw new InputException(input, "the input `" + input + "` could be any of the columns " + found);
            } else if (found.size() == 1) {
                inputs.add(input);
                arguments.add(
                        ExpressionUtils.expression(rows.col("`" + found.get(0).replace("`", "``") + "`")));
            }
        }
        Call call = call(source, inputs, outputs, true, lenient, arguments, "has no column among " + columns);
        String temporary = "bilant_" + UUID.randomUUID().toString().replace('-', '_');
        Column result = functions.col(temporary);
        Column values = lenient ? result.getField("value") : result;
        List<Column> selected = new ArrayList<>(List.of(functions.col("*")));
        outputs.forEach(output -> selected.add(values.getField(output).as(output)));
        if (lenient) {
            selected.add(result.getField("error").as(BilantSpark.ERROR));
        }
        return rows.withColumn(temporary, ExpressionUtils.column(call))
                .select(selected.toArray(Column[]::new))
                .drop(temporary);
    }

    /** {@code rule(model, expression, [name, value]...)} in SQL. Its type is that of the expression. */
    static Call rule(List<Expression> written, boolean lenient) {
        if (written.size() < 2 || written.size() % 2 != 0) {
            throw new InputException("RULE", "RULE takes a model, an expression, and then names and values in pairs");
        }
        ModelSource source = ModelSource.standard(constant(written.get(0), "model"));
        List<String> declared = inputNames(source.model());
        List<String> inputs = new ArrayList<>();
        List<Expression> arguments = new ArrayList<>();
        for (int i = 2; i < written.size(); i += 2) {
            String input = constant(written.get(i), "name");
            if (!declared.contains(input)) {
                throw new InputException(input, "the model has no input `" + input + "`; it has " + declared);
            } else if (inputs.contains(input)) {
                throw new InputException(input, "`" + input + "` is given twice");
            }
            inputs.add(input);
            arguments.add(written.get(i + 1));
        }
        List<String> outputs = List.of(constant(written.get(1), "expression"));
        return call(source, inputs, outputs, false, lenient, arguments, "is not set");
    }

    private static Call call(
            ModelSource source,
            List<String> inputs,
            List<String> outputs,
            boolean asStruct,
            boolean lenient,
            List<Expression> arguments,
            String missing) {
        for (Declaration input : source.model().inputs()) {
            if (input.isRequired() && !inputs.contains(input.name())) {
                throw new InputException(input.name(), "the input `" + input + "` is required, but " + missing);
            }
        }
        Call call = Call.of(new ModelComputation(source, List.copyOf(inputs), outputs, asStruct), lenient, arguments);
        // Refuses a bad output here, in our words, rather than somewhere in Spark's analyser.
        call.dataType();
        return call;
    }

    private static List<String> inputNames(Model model) {
        return model.inputs().stream().map(Declaration::name).toList();
    }

    private static List<String> allOutputs(Model model) {
        List<String> outputs = Stream.concat(model.outputs().stream(), model.rules().stream())
                .filter(each -> each.parameters().isEmpty() && ToSpark.type(each.type()) != null)
                .map(Declaration::name)
                .toList();
        if (outputs.isEmpty()) {
            throw new BilantException("the model defines nothing that a column can hold; name the outputs");
        }
        return outputs;
    }

    /** Spark would keep both columns, and refuse to read either. */
    private static void checkNames(List<String> present, List<String> added) {
        Set<String> taken = new HashSet<>();
        present.forEach(name -> taken.add(name.toLowerCase(Locale.ROOT)));
        for (String name : added) {
            if (!taken.add(name.toLowerCase(Locale.ROOT))) {
                throw new BilantException("there would be two columns `" + name + "`; rename or drop one");
            }
        }
    }

    private static String constant(Expression argument, String name) {
        Object text = argument.foldable() && argument.dataType() instanceof StringType ? argument.eval(null) : null;
        if (text == null) {
            throw new InputException(
                    name, "the `" + name + "` of RULE must be a constant text, but is " + argument.sql());
        }
        return text.toString();
    }
}
