package org.bilant.language.check;

import static org.bilant.language.types.Scalar.BOOL;
import static org.bilant.language.types.Scalar.TEXT;

import java.util.ArrayList;
import java.util.List;
import org.bilant.language.syntax.Declaration;
import org.bilant.language.syntax.Expr;
import org.bilant.language.syntax.Spelling;
import org.bilant.language.syntax.TypeName;
import org.bilant.language.types.Scalar;
import org.jspecify.annotations.Nullable;

/** Checks one declaration. */
final class DefinitionChecker {
    /** The field in which an expectation holds its condition. Being reserved, no rule can write it. */
    static final String EXPECT = "expect";

    private final Context context;
    private final TermChecker terms;

    DefinitionChecker(Context context) {
        this.context = context;
        terms = new TermChecker(context);
    }

    static List<Declaration.Parameter> parametersOf(Declaration.Naming declaration) {
        if (declaration instanceof Declaration.Function function) {
            return function.parameters();
        }
        return declaration instanceof Declaration.Rule rule ? rule.parameters() : List.of();
    }

    void check(Definition definition) {
        declareParameters(definition);
        if (definition.declaration instanceof Declaration.Input input) {
            define(definition, input.type(), input.fallback());
        } else if (definition.declaration instanceof Declaration.Let let) {
            define(definition, let.type(), let.value());
        } else if (definition.declaration instanceof Declaration.Function function) {
            define(definition, function.result(), function.body());
        } else if (definition.declaration instanceof Declaration.Rule rule) {
            rule(definition, rule);
        }
    }

    Program.Show show(Declaration.Show show) {
        Expr title = show.title();
        return new Program.Show(
                show.value().span(),
                title == null ? null : terms.body(title, new Goal(TEXT, "the title")),
                terms.body(show.value(), Goal.ANY));
    }

    /** A {@code check}: one outcome, or a list of them if it loops. */
    Body verdicts(Declaration.Check check) {
        Term term = check.clauses().isEmpty()
                ? verdict(check)
                : terms.collections.comprehension(check.span(), check.clauses(), () -> verdict(check));
        return new Body(term, context.steps, context.height);
    }

    private Term verdict(Declaration.Check check) {
        Expr.Name name = check.rule();
        Definition rule = context.scope.find(name.text());
        if (rule == null) {
            return context.unknownName(name, "rule", List.of());
        }
        if (rule.declaration instanceof Declaration.Broken) {
            return Term.unknown(name.span());
        }
        if (rule.sort() != Definition.Sort.RULE) {
            return context.refuse(
                    name.span(), "`" + name.text() + "` is not a rule", "to test a value, write `expect`");
        }
        return terms.calls.invoke(check.span(), rule, check.arguments()) instanceof Term.Invoke call
                ? new Term.Verdict(check.span(), Scalar.ANY, rule, call.arguments())
                : Term.unknown(check.span());
    }

    private void declareParameters(Definition definition) {
        List<Definition.Parameter> parameters = new ArrayList<>();
        Distinct names = new Distinct(context.problems);
        for (Declaration.Parameter parameter : parametersOf(definition.declaration)) {
            names.add(parameter.name());
            context.reach(parameters.size(), parameter.name().span());
            Term.Local variable =
                    context.declare(parameter.name(), TypeReader.read(parameter.type(), context.problems));
            Definition fallback = definition.fallbacks.get(parameters.size());
            if (fallback != null) {
                context.isReady(fallback, parameter.name().span());
            }
            parameters.add(new Definition.Parameter(variable, fallback));
        }
        definition.parameters = parameters;
    }

    private void define(Definition definition, @Nullable TypeName declared, @Nullable Expr value) {
        Goal goal = declared == null
                ? Goal.ANY
                : Goal.named(definition.name(), TypeReader.read(declared, context.problems), null);
        definition.type = goal.type();
        if (value != null) {
            definition.body = terms.body(value, goal);
            definition.type = declared == null ? definition.body.term().type() : goal.type();
        }
    }

    private void rule(Definition definition, Declaration.Rule rule) {
        definition.type = BOOL;
        definition.body = null;
        boolean misspelt = false;
        Distinct names = new Distinct(context.problems);
        for (Expr.Field field : rule.fields()) {
            String name = field.name().text();
            names.add(field.name());
            if (name.equals("require") || name.equals(EXPECT)) {
                definition.body = terms.body(field.value(), Goal.named(name, BOOL, null));
            } else if (name.equals("message")) {
                definition.message = terms.body(field.value(), Goal.named(name, TEXT, null));
            } else {
                String hint = Spelling.hint(name, List.of("require", "message"));
                misspelt = true;
                context.problems.add(
                        field.name().span(),
                        "a rule has no field `" + name + "`",
                        hint.isEmpty() ? "it has `require` and `message`" : hint);
            }
        }
        if (definition.body == null && !misspelt) {
            context.problems.add(rule.name().span(), "this rule has no `require`", "add `require: a condition`");
        }
    }
}
