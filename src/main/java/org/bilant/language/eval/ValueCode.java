package org.bilant.language.eval;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.bilant.host.BilantException;
import org.bilant.host.EvaluationException;
import org.bilant.host.Limit;
import org.bilant.language.check.Term;
import org.bilant.language.types.Block;
import org.bilant.language.types.Display;
import org.bilant.language.types.RecordType;
import org.bilant.language.types.Row;
import org.bilant.language.types.Type;
import org.bilant.language.types.Types;
import org.jspecify.annotations.Nullable;

/** Compiles any term to code that returns an object. */
final class ValueCode {
    private final Closures closures;
    private final ListCode lists;

    ValueCode(Closures closures) {
        this.closures = closures;
        lists = new ListCode(closures);
    }

    Code compile(Term term) {
        if (term instanceof Term.Arithmetic arithmetic) {
            return arithmetic(arithmetic);
        } else if (term instanceof Term.Comparison comparison) {
            return ComparisonCode.compile(comparison, closures);
        } else if (term instanceof Term.Has has) {
            Code target = closures.value(has.target());
            return frame -> target.run(frame) instanceof Row row && row.has(has.name());
        } else if (term instanceof Term.If choice) {
            Calculation condition = closures.calculation(choice.condition());
            Code whenTrue = closures.value(choice.whenTrue());
            Code whenFalse = closures.value(choice.whenFalse());
            return frame -> condition.holds(frame) ? whenTrue.run(frame) : whenFalse.run(frame);
        } else if (term instanceof Term.Staged staged) {
            return staged(staged);
        } else if (term instanceof Term.Template template) {
            return template(template);
        } else if (term instanceof Term.Field field) {
            return field(field);
        } else if (term instanceof Term.RecordOf record) {
            return record(record);
        } else if (term instanceof Term.BlockOf block) {
            return block(block);
        } else if (term instanceof Term.Narrow narrow) {
            return narrow(narrow);
        } else if (term instanceof Term.Apply call) {
            return closures.calls.apply(call);
        } else if (term instanceof Term.Invoke call) {
            return closures.calls.invoke(call);
        } else if (term instanceof Term.Verdict verdict) {
            return new VerdictCode(verdict, closures);
        }
        return lists.compile(term);
    }

    private Code arithmetic(Term.Arithmetic term) {
        Code left = closures.value(term.left());
        Code right = closures.value(term.right());
        return frame -> {
            Object a = left.run(frame);
            Object b = right.run(frame);
            try {
                return Arithmetic.apply(term.operator(), a, b, frame.budget());
            } catch (BilantException e) {
                throw Failures.at(term.span(), e);
            }
        };
    }

    private Code staged(Term.Staged staged) {
        List<Term.Local> variables = staged.stages().stream()
                .map(stage -> Objects.requireNonNull(stage.variable()))
                .toList();
        List<Code> codes = staged.stages().stream()
                .map(stage -> closures.value(stage.value()))
                .toList();
        Code last = closures.value(staged.last());
        return frame -> {
            for (int i = 0; i < codes.size(); i++) {
                frame.set(
                        variables.get(i).slot(),
                        variables.get(i).type(),
                        codes.get(i).run(frame));
            }
            return last.run(frame);
        };
    }

    private Code template(Term.Template template) {
        List<Term> parts = template.parts();
        List<Code> codes = parts.stream().map(closures::value).toList();
        long longest = closures.environment.limits().get(Limit.TEXT_SIZE);
        return frame -> {
            StringBuilder text = new StringBuilder();
            for (int i = 0; i < parts.size(); i++) {
                String part = Display.of(codes.get(i).run(frame), parts.get(i).type(), longest);
                try {
                    frame.budget().limits().check(Limit.TEXT_SIZE, (double) text.length() + part.length());
                    frame.budget().spend(20L + part.length());
                } catch (BilantException e) {
                    throw Failures.at(template.span(), e);
                }
                text.append(part);
            }
            return text.toString();
        };
    }

    private Code field(Term.Field field) {
        Code target = closures.value(field.target());
        String name = field.name();
        return frame -> {
            Object value = ((Row) target.run(frame)).find(name);
            if (value == null) {
                throw new EvaluationException(
                        field.span()
                                .says(
                                        "`" + name + "` is not set",
                                        "test it first with `has("
                                                + field.span().label() + ")`"),
                        null);
            }
            return value;
        };
    }

    private Code record(Term.RecordOf record) {
        RecordType type = record.type();
        Code base = optional(record.base());
        List<Code> codes = values(record.fields());
        int[] places = record.fields().stream()
                .mapToInt(field -> type.indexOf(field.name()))
                .toArray();
        boolean flat = type.size() == 1 + type.columns().size();
        return frame -> {
            @Nullable Object[] cells = new Object[type.columns().size()];
            if (base != null) {
                Row from = (Row) base.run(frame);
                for (int i = 0; i < cells.length; i++) {
                    cells[i] = from.find(type.columns().get(i).name());
                }
            }
            for (int i = 0; i < places.length; i++) {
                cells[places[i]] = codes.get(i).run(frame);
            }
            Row row = type.row(cells);
            if (!flat) {
                ListCode.weigh(row, 0, frame, record.span());
            }
            return row;
        };
    }

    private Code block(Term.BlockOf block) {
        Code base = optional(block.base());
        List<Term.Setting> fields = block.fields();
        List<Code> codes = values(fields);
        return frame -> {
            Block from = base == null ? null : (Block) base.run(frame);
            Map<String, Object> given = new HashMap<>();
            for (int i = 0; i < fields.size(); i++) {
                given.put(fields.get(i).name(), codes.get(i).run(frame));
            }
            try {
                return block.type().create(given, from, frame.budget());
            } catch (BilantException e) {
                throw Failures.at(block.span(), fields, e);
            }
        };
    }

    private Code narrow(Term.Narrow narrow) {
        Code code = closures.value(narrow.value());
        return frame -> {
            Object value = code.run(frame);
            Type actual = Display.narrowed(value, narrow.value().type());
            if (!Types.fits(actual, narrow.type())) {
                throw Failures.at(
                        narrow.span(),
                        narrow.subject() + " needs " + narrow.type().describe() + ", but this is " + actual.describe());
            }
            return value;
        };
    }

    private List<Code> values(List<Term.Setting> fields) {
        return fields.stream().map(field -> closures.value(field.value())).toList();
    }

    private @Nullable Code optional(@Nullable Term term) {
        return term == null ? null : closures.value(term);
    }
}
