/**
 * Writes results as workbooks whose figures are live formulas. Only {@code -o FILE.xlsx} reaches this package, so that
 * no other run loads POI. It is part of the command line, not an API.
 */
@NullMarked
package org.bilant.cli.export;

import org.jspecify.annotations.NullMarked;
