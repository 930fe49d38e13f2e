package org.bilant.host;

/**
 * Gives a model its imports. The engine opens no file: without a resolver a model can import the standard library and
 * nothing else. A model that many threads evaluate calls its resolver from all of them.
 */
@FunctionalInterface
public interface Resolver {
    /**
     * The text of an imported model.
     *
     * @param path relative to the folder of the main model unless it is absolute, with {@code /} between its parts
     * @throws BilantException if it cannot be had; the message is shown to the user at the {@code import}
     */
    String source(String path);
}
