package org.bilant.bench;

/** How long to measure. */
enum Effort {
    /** The figures that are published. */
    FULL(1, 4, 500, 5),
    /** The full sizes, measured briefly: for tuning. */
    QUICK(1, 3, 400, 1),
    /** Tiny sizes and no warm-up: only shows that the benchmarks still run. */
    SMOKE(0, 1, 1, 1);

    final int forks;
    final int iterations;
    final int millisecondsAnIteration;
    final int rounds;

    Effort(int forks, int iterations, int millisecondsAnIteration, int rounds) {
        this.forks = forks;
        this.iterations = iterations;
        this.millisecondsAnIteration = millisecondsAnIteration;
        this.rounds = rounds;
    }
}
