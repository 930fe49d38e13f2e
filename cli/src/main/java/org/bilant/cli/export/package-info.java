/**
 * Writes results as workbooks whose figures are live formulas. Only {@code -o FILE.xlsx} reaches this package, so that
 * no other run loads POI.
 */
@NullMarked
package org.bilant.cli.export;

import org.jspecify.annotations.NullMarked;
