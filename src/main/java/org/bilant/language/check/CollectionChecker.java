package org.bilant.language.check;

import static org.bilant.language.types.Types.ANY_LIST;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.bilant.language.syntax.Expr;
import org.bilant.language.syntax.Span;
import org.bilant.language.types.ListType;
import org.bilant.language.types.RecordType;
import org.bilant.language.types.Scalar;
import org.bilant.language.types.Type;
import org.bilant.language.types.Types;

/** The types of lists, comprehensions and records. */
final class CollectionChecker {
    private final Context context;
    private final TermChecker terms;

    CollectionChecker(Context context, TermChecker terms) {
        this.context = context;
        this.terms = terms;
    }

    Term list(Expr.ListOf list, Goal goal) {
        Goal each = goal.entry();
        List<Term> entries = new ArrayList<>();
        for (Expr entry : list.entries()) {
            entries.add(terms.check(entry, each));
        }
        return new Term.ListOf(
                list.span(), listOf(terms.conformance.unify(entries, each, "the entries of a list")), entries);
    }

    /** A comprehension whose entry is checked once the variables of its loops are in scope. */
    Term comprehension(Span span, List<Expr.Clause> written, Supplier<Term> checkEntry) {
        int locals = context.locals.size();
        long before = context.steps;
        List<Term.Clause> clauses = new ArrayList<>();
        for (Expr.Clause clause : written) {
            Expr.Name variable = clause.variable();
            Term value = terms.check(
                    clause.value(),
                    variable == null ? Goal.named("if", Scalar.BOOL, null) : Goal.named("for", ANY_LIST, null));
            clauses.add(new Term.Clause(variable == null ? null : context.declare(variable, entryOf(value)), value));
            context.depth++;
        }
        Term entry = checkEntry.get();
        context.depth -= written.size();
        context.locals.subList(locals, context.locals.size()).clear();
        return new Term.Comprehension(span, listOf(entry.type()), entry, clauses, context.steps - before + 1);
    }

    Term index(Expr.Index index) {
        Term list = terms.check(index.list(), Goal.named("[...]", ANY_LIST, null));
        Term position = terms.check(index.position(), new Goal(Scalar.NUMBER, "a position in a list"));
        if (Conformance.isZero(position)) {
            context.problems.add(position.span(), "there is no entry 0", "lists count from 1");
        }
        return new Term.Index(index.span(), entryOf(list), list, position);
    }

    Term record(Expr.RecordOf record, Goal goal) {
        List<RecordType.Column> columns = new ArrayList<>();
        List<Term.Setting> fields = new ArrayList<>();
        Distinct names = new Distinct(context.problems);
        for (Expr.Field field : record.fields()) {
            String name = field.name().text();
            Term value = terms.check(field.value(), goal.field(name));
            if (names.add(field.name())) {
                columns.add(new RecordType.Column(name, value.type(), false));
                fields.add(new Term.Setting(name, value));
            }
        }
        return new Term.RecordOf(record.span(), new RecordType(columns, false), null, fields);
    }

    private Type entryOf(Term list) {
        Type entry = Types.entryOf(list.type());
        if (entry == Scalar.NOTHING) {
            context.problems.add(
                    list.span(),
                    "this list is always empty, so its entries have no type",
                    "declare one, as in `let none: [rate] = []`");
            return Scalar.UNKNOWN;
        }
        return entry == null ? Scalar.UNKNOWN : entry;
    }

    private static Type listOf(Type entry) {
        return entry == Scalar.UNKNOWN ? entry : new ListType(entry);
    }
}
