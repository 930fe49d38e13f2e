package org.bilant;

import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.bilant.host.BilantException;
import org.jspecify.annotations.Nullable;

/**
 * Reads a host's own Java records as maps. This is the engine's only reflection: it touches nothing but objects that the
 * host hands in, and code that is compiled to JavaScript never reaches it.
 */
final class JavaRecords {
    private JavaRecords() {}

    /** The components of a record by name, an empty {@code Optional} being unset; any other object as it is. */
    static Object asMap(Object object) {
        if (!(object instanceof Record)) {
            return object;
        }
        Map<String, @Nullable Object> components = new HashMap<>();
        for (RecordComponent component : object.getClass().getRecordComponents()) {
            Method accessor = component.getAccessor();
            try {
                accessor.trySetAccessible();
                Object value = accessor.invoke(object);
                components.put(
                        component.getName(), value instanceof Optional<?> optional ? optional.orElse(null) : value);
            } catch (ReflectiveOperationException e) {
                throw new BilantException(
                        "cannot read " + object.getClass().getName()
                                + ": its package must be open to the module org.bilant",
                        e);
            }
        }
        return components;
    }
}
