package org.bilant.language.check;

import static org.bilant.language.types.Scalar.BOOL;

import java.time.LocalDate;
import java.time.Period;
import java.util.ArrayList;
import java.util.List;
import org.bilant.language.kinds.Kinds;
import org.bilant.language.syntax.Declaration;
import org.bilant.language.syntax.Expr;
import org.bilant.language.types.ChoiceType;
import org.bilant.language.types.Scalar;
import org.bilant.language.types.Type;
import org.bilant.money.Money;

/** Checks an expression against its goal, handing each sort of expression to the checker for it. */
final class TermChecker {
    /** Records that hold records twice over double their type each time; real tables stay far below this. */
    private static final long LARGEST_TYPE = 1000;

    final Conformance conformance;
    final CollectionChecker collections;
    final CallChecker calls;
    final MemberChecker members;
    private final OperatorChecker operators;
    private final Context context;

    TermChecker(Context context) {
        this.context = context;
        conformance = new Conformance(context);
        collections = new CollectionChecker(context, this);
        calls = new CallChecker(context, this);
        members = new MemberChecker(context, this);
        operators = new OperatorChecker(context, this);
    }

    Body body(Expr expr, Goal goal) {
        long before = context.steps;
        Term term = check(expr, goal);
        return new Body(term, context.steps - before, context.height);
    }

    Term infer(Expr expr) {
        return check(expr, Goal.ANY);
    }

    Term check(Expr expr, Goal goal) {
        context.steps++;
        context.depth++;
        context.reach(0, expr.span());
        Term term = build(expr, goal);
        context.depth--;
        if (term.type().size() > LARGEST_TYPE) {
            return context.refuse(
                    expr.span(), "this value is nested too deeply: its type has more than " + LARGEST_TYPE + " parts");
        }
        return conformance.conform(term, goal);
    }

    private Term build(Expr expr, Goal goal) {
        if (expr instanceof Expr.Num number) {
            return new Term.Constant(expr.span(), Scalar.NUMBER, number.value());
        } else if (expr instanceof Expr.Percent percent) {
            return new Term.Constant(expr.span(), Scalar.RATE, percent.value());
        } else if (expr instanceof Expr.Literal literal) {
            return new Term.Constant(expr.span(), typeOf(literal.value()), literal.value());
        } else if (expr instanceof Expr.Name name) {
            return name(name, goal);
        } else if (expr instanceof Expr.Binary binary) {
            return operators.binary(binary);
        } else if (expr instanceof Expr.Comparison comparison) {
            return operators.comparison(comparison);
        } else if (expr instanceof Expr.Negate negate) {
            return operators.negate(negate);
        } else if (expr instanceof Expr.Not not) {
            return new Term.Not(expr.span(), BOOL, check(not.operand(), Goal.named("not", BOOL, null)));
        } else if (expr instanceof Expr.If choice) {
            return choice(choice, goal);
        } else if (expr instanceof Expr.Template template) {
            return new Term.Template(
                    expr.span(),
                    Scalar.TEXT,
                    template.parts().stream().map(this::infer).toList());
        } else if (expr instanceof Expr.Member member) {
            return members.read(member);
        } else if (expr instanceof Expr.Call call) {
            return calls.call(call, goal);
        } else if (expr instanceof Expr.BlockOf block) {
            return members.block(block);
        } else if (expr instanceof Expr.With with) {
            return members.with(with);
        } else if (expr instanceof Expr.Index index) {
            return collections.index(index);
        } else if (expr instanceof Expr.ListOf list) {
            return collections.list(list, goal);
        } else if (expr instanceof Expr.Comprehension loop) {
            return collections.comprehension(loop.span(), loop.clauses(), () -> check(loop.entry(), goal.entry()));
        } else if (expr instanceof Expr.RecordOf record) {
            return collections.record(record, goal);
        }
        return Term.unknown(expr.span());
    }

    private static Type typeOf(Object literal) {
        if (literal instanceof Money) {
            return Scalar.MONEY;
        } else if (literal instanceof LocalDate) {
            return Scalar.DATE;
        } else if (literal instanceof Period) {
            return Scalar.DURATION;
        }
        return literal instanceof Boolean ? BOOL : Scalar.TEXT;
    }

    private Term choice(Expr.If choice, Goal goal) {
        Term condition = check(choice.condition(), Goal.named("if", BOOL, null));
        List<Term> branches = new ArrayList<>(List.of(check(choice.whenTrue(), goal), check(choice.whenFalse(), goal)));
        Type type = conformance.unify(branches, goal, "the two branches of an `if`");
        return new Term.If(choice.span(), type, condition, branches.get(0), branches.get(1));
    }

    private Term name(Expr.Name name, Goal goal) {
        String text = name.text();
        ChoiceType offered = goal.choiceOf(text);
        if (offered != null) {
            return word(name, offered);
        }
        Term.Local local = context.local(text);
        if (local != null) {
            return new Term.Local(name.span(), local.type(), text, local.slot());
        }
        if (goal.type() == Scalar.UNKNOWN && Kinds.choiceOf(text) != null) {
            // Within a mistake this may be a choice word: it is no unknown name, and must not close a circle.
            return Term.unknown(name.span());
        }
        Definition definition = context.scope.find(text);
        if (definition != null) {
            return global(name, definition);
        }
        ChoiceType choice = goal.type() == Scalar.ANY
                        || !goal.alternatives(ChoiceType.class).isEmpty()
                ? Kinds.choiceOf(text)
                : null;
        if (choice != null) {
            return word(name, choice);
        }
        if (context.builtin(text) != null) {
            return context.refuse(
                    name.span(), "there is no value `" + text + "`, only a function", "call it: `" + text + "(...)`");
        }
        List<String> words = goal.alternatives(ChoiceType.class).stream()
                .flatMap(each -> each.options().stream())
                .map(ChoiceType.Option::word)
                .toList();
        return words.isEmpty()
                ? context.unknownName(name, "name", words)
                : conformance.unknownChoice(name, goal, words);
    }

    private Term word(Expr.Name name, ChoiceType choice) {
        ChoiceType.Option option = choice.option(name.text());
        if (option != null && option.argument() != null) {
            return context.refuse(
                    name.span(),
                    "`" + name.text() + "` needs " + option.argument().describe(),
                    "write `" + option + "`");
        }
        return new Term.Constant(name.span(), ChoiceType.of("", name.text()), name.text());
    }

    private Term global(Expr.Name name, Definition definition) {
        if (definition.isCallable()) {
            String what = definition.sort() == Definition.Sort.RULE ? "a rule with parameters" : "a function";
            return context.refuse(
                    name.span(),
                    "`" + name.text() + "` is " + what + ", not a value",
                    "call it: `" + name.text() + "(...)`");
        }
        return definition.declaration instanceof Declaration.Broken || !context.isReady(definition, name.span())
                ? Term.unknown(name.span())
                : new Term.Global(name.span(), definition.type(), definition);
    }
}
