package org.bilant.functions;

/** One sentence of help, in the two languages that the add-ins speak. */
public record Help(String english, String french) {}
