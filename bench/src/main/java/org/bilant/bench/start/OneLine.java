package org.bilant.bench.start;

/** The least that a Java process can do. */
public final class OneLine {
    private OneLine() {}

    public static void main(String[] arguments) {
        System.out.println("one line");
    }
}
