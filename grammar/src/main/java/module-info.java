/** The parser generated from Bilant.g4, for the engine's use alone. */
module org.bilant.grammar {
    requires transitive org.antlr.antlr4.runtime;

    exports org.bilant.grammar to
            org.bilant;
}
