package org.bilant;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.bilant.host.Location;
import org.bilant.language.check.Definition;

/** Something that a model names: an input, a value, a function or a rule. */
public final class Declaration {
    private final Definition definition;

    Declaration(Definition definition) {
        this.definition = definition;
    }

    /** Its name. */
    public String name() {
        return definition.name();
    }

    /** The type of its value, or of its result. */
    public ValueType type() {
        return new ValueType(definition.type());
    }

    /** The parameters of a function or a rule, in order; otherwise empty. */
    public Map<String, ValueType> parameters() {
        Map<String, ValueType> parameters = new LinkedHashMap<>();
        definition
                .parameters()
                .forEach(each -> parameters.put(
                        each.variable().name(), new ValueType(each.variable().type())));
        return Collections.unmodifiableMap(parameters);
    }

    /** Whether it is an input without a default. */
    public boolean isRequired() {
        return definition.isRequired();
    }

    /** Where it is declared. */
    public Location location() {
        return definition.span().location();
    }

    /** Its name and type: {@code market: rate}. */
    @Override
    public String toString() {
        return name() + ": " + definition.type();
    }
}
