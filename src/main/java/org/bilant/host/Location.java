package org.bilant.host;

import java.io.Serializable;

/**
 * A stretch of one line of a model. Lines and columns count from 1, and columns count Unicode characters.
 *
 * @param file the name under which the source was compiled or imported
 * @param length how many characters the stretch covers; at least 1
 * @param lineText the whole line, without its ending
 */
public record Location(String file, int line, int column, int length, String lineText) implements Serializable {
    /** The place as editors read it: {@code canton.bil:3:11}. */
    @Override
    public String toString() {
        return file + ":" + line + ":" + column;
    }
}
