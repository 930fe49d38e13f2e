package org.bilant.language.eval;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Reads a name whose value is an object.
 *
 * @param lazy computes the value on first use; null for a parameter or a required input, which are set beforehand
 */
record Name(int slot, @Nullable Routine lazy) implements Code {
    /** Runs any code, and a name without an indirect call. */
    static Object read(Code code, Frame frame) {
        return code instanceof Name name ? name.run(frame) : code.run(frame);
    }

    @Override
    public Object run(Frame frame) {
        if (lazy != null && frame.objects[slot] == null) {
            frame.force(lazy);
        }
        return Objects.requireNonNull(frame.objects[slot]);
    }
}
