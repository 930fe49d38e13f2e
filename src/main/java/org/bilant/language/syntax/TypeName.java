package org.bilant.language.syntax;

import java.util.List;

/** A type as it was written. */
public sealed interface TypeName {
    /** {@code rate}, {@code loan}. */
    record Named(Expr.Name name) implements TypeName {}

    /** {@code [rate]}. */
    record ListOf(TypeName entry) implements TypeName {}

    /** <code>{ year: number, rate: rate }</code>. */
    record RecordOf(List<Column> columns) implements TypeName {}

    record Column(Expr.Name name, TypeName type) {}
}
