package org.bilant.bench;

/** Some work done by Bilant and by a peer on the same inputs. */
@FunctionalInterface
public interface Comparison {
    /** Checks that the results agree, throwing if they do not, then measures and reports the ratios. */
    void run(Bench bench) throws Exception;
}
