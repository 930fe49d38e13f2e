package org.bilant;

import java.util.List;

/** A function that a host offers to its models. It is called from every thread that evaluates them. */
@FunctionalInterface
public interface HostFunction {
    /**
     * The result for the arguments, which come in the order and with the types of the signature. It should depend on
     * nothing else: a model may call it more than once, or not at all. An exception fails the evaluation at the call.
     */
    Object apply(List<Object> arguments);
}
