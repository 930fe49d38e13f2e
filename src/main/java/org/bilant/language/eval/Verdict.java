package org.bilant.language.eval;

import java.util.List;
import org.bilant.language.syntax.Span;

/**
 * The outcome of a rule or an expectation.
 *
 * @param name the rule's name, or the expectation as it is written
 * @param label the name with the values of its arguments
 * @param message what the rule says when it fails; otherwise empty
 * @param figures when it fails, the values that were compared, each as "expression is value"
 */
public record Verdict(String name, String label, Span span, boolean passed, String message, List<String> figures) {}
