package org.bilant;

import java.util.List;
import java.util.Map;
import org.bilant.host.Budget;
import org.bilant.host.CompileException;
import org.bilant.host.InputException;
import org.bilant.host.Resolver;
import org.bilant.host.Warning;
import org.bilant.language.check.Definition;
import org.bilant.language.eval.CompiledModel;
import org.bilant.language.eval.InputFiles;
import org.bilant.language.eval.InputParser;
import org.bilant.language.eval.ModelRun;
import org.bilant.language.eval.PreparedQuestion;

/** A compiled model. Immutable: compile it once, and evaluate it from any number of threads. */
public final class Model {
    private final CompiledModel compiled;

    Model(CompiledModel compiled) {
        this.compiled = compiled;
    }

    /** Its inputs, those of its imports included, in the order of declaration. */
    public List<Declaration> inputs() {
        return declared(Definition.Sort.INPUT);
    }

    /** Its {@code let}s and named blocks. */
    public List<Declaration> outputs() {
        return declared(Definition.Sort.VALUE);
    }

    /**
     * What runs but is almost surely a slip, each with its fix: at most 100, file by file and in the order of the text. A
     * later version may warn of more. See {@link ModelCompiler#withWarningsAsErrors}.
     */
    public List<Warning> warnings() {
        return compiled.checked().warnings();
    }

    /** Its functions. */
    public List<Declaration> functions() {
        return declared(Definition.Sort.FUNCTION);
    }

    /** Its rules, with and without parameters. */
    public List<Declaration> rules() {
        return declared(Definition.Sort.RULE);
    }

    /**
     * The type of a name, or of any expression on the model's names.
     *
     * @throws CompileException if the expression has a mistake
     */
    public ValueType typeOf(String expression) {
        return new ValueType(compiled.find(expression).type());
    }

    /**
     * Reads a value for an input from text written as in a model: {@code 4.5%}, {@code [1%, 2%]}, {@code 1000 CHF}. The
     * quotes of a text may be left out.
     *
     * @throws InputException if there is no such input, or the text is not a value of its type
     */
    public Object parseInput(String name, String text) {
        Budget budget = new Budget(compiled.checked().options().limits());
        return InputParser.read(name, text, compiled.input(name).type(), budget);
    }

    /**
     * Reads a value for an input from a data file, as {@code table}, {@code holdings} or {@code contracts} would in a
     * model. Amounts that name no currency take that of the input's default.
     *
     * @param options say how the file is written: {@code currency}, {@code dates}, {@code rates}, {@code decimal},
     *     {@code sheet}, {@code separator}, {@code encoding}
     * @throws InputException if there is no such input, it is no table, or the file cannot be read as one
     */
    public Object readInput(String name, Resolver files, String path, Map<String, String> options) {
        return InputFiles.read(compiled, name, files, path, options);
    }

    /** An evaluation in which every input has its default. See {@link #evaluate(Map)}. */
    public Evaluation evaluate() {
        return new Evaluation(new ModelRun(compiled, Map.of(), object -> object, null, null));
    }

    /**
     * An evaluation on the given inputs. Nothing is computed until it is asked for.
     *
     * @param inputs by name; null leaves an input to its default. The package's description lists the Java classes.
     * @throws InputException if an input is missing, unknown or of the wrong type
     */
    public Evaluation evaluate(Map<String, ?> inputs) {
        return new Evaluation(ModelRun.of(compiled, inputs, JavaObjects::adapted, JavaObjects.BACK_END));
    }

    /**
     * An evaluation that calls {@code poll} every few thousand steps, on the thread that is evaluating. If {@code poll}
     * throws, the work stops and the caller gets that exception. Use this to set a deadline. See
     * {@link #evaluate(Map)}.
     */
    public Evaluation evaluate(Map<String, ?> inputs, Runnable poll) {
        return new Evaluation(new ModelRun(compiled, inputs, JavaObjects::adapted, poll, JavaObjects.BACK_END));
    }

    /**
     * Prepares a name, or any expression, to be evaluated on many objects of a record or a bean class. Each property
     * sets the input of its name, where {@code dayCount} stands for {@code day_count}. Other properties are ignored,
     * and other inputs keep their defaults. If the only required input is a record or a block that no property sets,
     * the object itself is that input.
     *
     * @throws CompileException if the expression has a mistake
     * @throws InputException if the class has no property for a required input, or one whose name just misses an input's
     */
    public <T> PreparedCall<T> prepare(String expression, Class<T> inputs) {
        CompiledModel.Entry entry = compiled.find(expression);
        return new PreparedCall<>(
                expression,
                entry.type(),
                new PreparedQuestion(
                        compiled,
                        entry,
                        inputs,
                        JavaObjects.properties(inputs),
                        JavaObjects::adapted,
                        JavaObjects.BACK_END));
    }

    private List<Declaration> declared(Definition.Sort sort) {
        return compiled.checked().visible().values().stream()
                .filter(each -> each.sort() == sort)
                .map(Declaration::new)
                .toList();
    }
}
