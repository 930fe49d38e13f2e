package org.bilant.files.table;

/** The rest of a file contradicts what was guessed from its first rows. Whoever guessed starts again, without a guess. */
public final class WrongGuess extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public WrongGuess() {
        super(null, null, false, false);
    }
}
