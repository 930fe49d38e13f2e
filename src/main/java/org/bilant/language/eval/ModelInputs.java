package org.bilant.language.eval;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.bilant.host.InputException;
import org.bilant.host.Limit;
import org.bilant.host.Limits;
import org.bilant.language.check.CheckedModel;
import org.bilant.language.check.Definition;
import org.bilant.language.syntax.NameSuggestions;
import org.bilant.language.types.RecordType;
import org.bilant.language.types.Scalar;
import org.bilant.language.types.TypeRelations;
import org.jspecify.annotations.Nullable;

/** A model's inputs. It checks the values that a host gives, and gives them in the order of declaration. */
final class ModelInputs {
    /**
     * The facts about an input that every evaluation needs. The name is interned, so that it is the same object as a
     * host's literal key and the map look-up is fast.
     */
    private record Input(
            Definition definition,
            String name,
            boolean numeric,
            @Nullable ScalarInput scalar,
            @Nullable RecordInput record) {
        Input(Definition input, Limits limits) {
            this(
                    input,
                    input.name().intern(),
                    TypeRelations.isNumeric(input.type()),
                    ScalarInput.of(
                            input.type(),
                            input.type() == Scalar.MONEY ? input.currencies().currency() : null,
                            limits.get(Limit.TEXT_SIZE)),
                    input.type() instanceof RecordType record
                            ? new RecordInput(record, input.currencies(), limits)
                            : null);
        }
    }

    private final Map<String, Definition> visible;
    private final Input[] inputs;

    /** Threads count without a lock. A count that they lose only delays the compilation of the reader. */
    private int reads;

    private BackEnd.@Nullable Reader reader;

    /** The same, unless a run has to note which defaults its inputs override. */
    private BackEnd.@Nullable Reader readerAlone;

    ModelInputs(CheckedModel checked) {
        visible = checked.visible();
        inputs = visible.values().stream()
                .filter(each -> each.sort() == Definition.Sort.INPUT)
                .map(each -> new Input(each, checked.options().limits()))
                .toArray(Input[]::new);
    }

    List<Definition> definitions() {
        return Arrays.stream(inputs).map(Input::definition).toList();
    }

    Definition named(String name) {
        Definition definition = visible.get(name);
        if (definition != null && definition.sort() == Definition.Sort.INPUT) {
            return definition;
        }
        List<String> names = Arrays.stream(inputs).map(Input::name).toList();
        String hint = definition != null
                ? "it is defined in the model, and only an `input` can be set"
                : NameSuggestions.hint(name, names);
        if (hint.isEmpty()) {
            hint = names.isEmpty() ? "it has none" : "it has " + TypeRelations.quoted(names, "and");
        }
        throw new InputException(name, "the model has no input `" + name + "`; " + hint);
    }

    /** The values that a host gives; null for an input that it leaves unset. */
    @Nullable
    Object[] read(Map<String, ?> given, ModelRun run, UnaryOperator<Object> adapter) {
        BackEnd.Reader compiled = reader;
        Object values = compiled == null ? null : compiled.read(given);
        return values != null ? (Object[]) values : readByName(given, run, adapter);
    }

    /** The same, if that needs no run; otherwise null. */
    @Nullable
    Object @Nullable [] readAlone(Map<String, ?> given) {
        BackEnd.Reader compiled = readerAlone;
        return compiled == null ? null : (Object[]) compiled.read(given);
    }

    private @Nullable Object[] readByName(Map<String, ?> given, ModelRun run, UnaryOperator<Object> adapter) {
        @Nullable Object[] values = read(given, new Object[inputs.length], run, adapter);
        if (run.backEnd != null && reads < HotCode.ASKS_TO_COMPILE && ++reads == HotCode.ASKS_TO_COMPILE) {
            reader = compileReader(given, adapter, new HostBinding(run.backEnd, run.model().limits));
            readerAlone = run.model().dependencies.hasDerivedInputs() ? null : reader;
        }
        return values;
    }

    /** A reader for maps that are like this one; null if it has a value that needs the full conversion. */
    private BackEnd.@Nullable Reader compileReader(
            Map<String, ?> sample, UnaryOperator<Object> adapter, HostBinding binding) {
        List<BackEnd.Source> sources = new ArrayList<>();
        for (Input input : inputs) {
            Object value = sample.get(input.name);
            BackEnd.Source source = value == null ? new BackEnd.Absent() : null;
            if (input.scalar != null) {
                source = new BackEnd.Property(input.name, input.scalar, input.definition.isRequired());
            } else if (value instanceof Map && input.definition.type() instanceof RecordType record) {
                source = binding.entries(input.name, record, input.definition.currencies());
            } else if (value != null
                    && input.definition.type() instanceof RecordType record
                    && HostBinding.hasProperties(value, adapter)) {
                source = binding.record(value.getClass(), input.name, record, input.definition.currencies());
            }
            if (source == null) {
                return null;
            }
            sources.add(source);
        }
        return binding.backEnd().mapReader(sources);
    }

    /** The earlier values, with those that the host changes. */
    @Nullable
    Object[] change(@Nullable Object[] earlier, Map<String, ?> changes, ModelRun run, UnaryOperator<Object> adapter) {
        @Nullable Object[] values = new Object[inputs.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = changes.containsKey(inputs[i].name) ? null : earlier[i];
        }
        return read(changes, values, run, adapter);
    }

    void store(@Nullable Object[] values, Frame frame) {
        for (int i = 0; i < values.length; i++) {
            Object value = values[i];
            if (value != null) {
                frame.set(inputs[i].definition.slot(), value);
            }
        }
    }

    private @Nullable Object[] read(
            Map<String, ?> given, @Nullable Object[] values, ModelRun run, UnaryOperator<Object> adapter) {
        int found = 0;
        for (int i = 0; i < values.length; i++) {
            Input input = inputs[i];
            Object value = given.get(input.name);
            if (!(input.numeric && value instanceof Double number && Double.isFinite(number))) {
                value = value == null ? null : converted(input, value, run, adapter);
            }
            if (value != null) {
                values[i] = value;
                found++;
            }
        }
        if (found < given.size()) {
            given.keySet().forEach(this::named);
        }
        if (found < values.length) {
            refuseMissing(values);
        }
        return values;
    }

    private static @Nullable Object converted(Input input, Object given, ModelRun run, UnaryOperator<Object> adapter) {
        Object value = null;
        if (input.scalar != null) {
            value = input.scalar.read(given);
        } else if (input.record != null && run.backEnd != null) {
            value = input.record.read(given, adapter, run.backEnd);
        }
        if (value != null || HostObjects.unwrapped(given) == null) {
            return value;
        }
        return new HostValueConverter(run.workspace().budget(), adapter)
                .convert(input.name, input.definition.type(), given, input.definition.currencies());
    }

    private void refuseMissing(@Nullable Object[] values) {
        for (int i = 0; i < values.length; i++) {
            Definition input = inputs[i].definition;
            if (values[i] == null && input.isRequired()) {
                throw new InputException(
                        input.name(),
                        "the input `" + input.name() + "` (" + input.type().describe()
                                + ") is required, but is not set");
            }
        }
    }
}
