package org.bilant.workbook;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import org.apache.poi.ss.formula.OperationEvaluationContext;
import org.apache.poi.ss.formula.WorkbookEvaluator;
import org.apache.poi.ss.formula.eval.AreaEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.NotImplementedFunctionException;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.apache.poi.ss.formula.ptg.Ptg;
import org.apache.poi.util.LocaleUtil;
import org.bilant.host.BilantException;
import org.bilant.host.LimitException;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates each formula once, after those that it really reads. A chain of any length needs little of Java's stack:
 * past a fixed depth, the evaluations under way are dropped, and started again once the deeper formulas are done.
 */
final class Calculator {
    private static final int DEEPEST = 40;
    private static final long MOST_READS = 50_000_000;
    private static final int CYCLE_SHOWN = 8;

    /** Unwinds through POI. It is no Exception because some of POI's functions catch those. */
    private static final class Interruption extends Error {
        private static final long serialVersionUID = 1L;

        /** @param failure what ends the whole recalculation; null if formulas were only put off */
        Interruption(@Nullable String failure) {
            super(failure, null, false, false);
        }
    }

    private final Book book;
    private final WorkbookEvaluator evaluator;
    /** The formulas that are started; each waits for the next. */
    private final List<Formula> chain = new ArrayList<>();

    private int depth;
    private long reads;
    private @Nullable WholeColumns wholeColumns;

    Calculator(Book book) {
        this.book = book;
        this.evaluator = new WorkbookEvaluator(book, (sheet, row, column) -> true, null);
    }

    /** Gives the tables their ranges, then evaluates everything. */
    void completeAll() {
        inEnglish(() -> {
            Tables.settle(book);
            book.formulas().forEach(this::complete);
        });
    }

    /** POI reads and writes text in the locale of the thread, and formulas are stored in en-US. */
    static void inEnglish(Runnable work) {
        Locale before = LocaleUtil.getUserLocale();
        LocaleUtil.setUserLocale(Locale.US);
        try {
            work.run();
        } finally {
            if (before.equals(Locale.getDefault())) {
                LocaleUtil.resetUserLocale();
            } else {
                LocaleUtil.setUserLocale(before);
            }
        }
    }

    void complete(Formula formula) {
        if (formula.outcome().stage() == Outcome.Stage.WAITING) {
            start(formula);
        }
        while (!chain.isEmpty()) {
            try {
                run(current());
            } catch (Interruption interruption) {
                String failure = interruption.getMessage();
                if (failure != null) {
                    throw new BilantException(failure);
                }
            }
        }
    }

    /** The formula that is being evaluated. */
    Formula current() {
        return chain.get(chain.size() - 1);
    }

    /** Completes a formula that the current one reads. */
    void require(Formula precedent) {
        Outcome outcome = precedent.outcome();
        if (outcome.stage() == Outcome.Stage.WAITING) {
            start(precedent);
            if (depth >= DEEPEST) {
                throw new Interruption(null);
            }
            run(precedent);
        } else if (outcome.stage() == Outcome.Stage.STARTED) {
            closeCycle(precedent);
        }
        current().outcome().restOn(precedent);
    }

    WholeColumns wholeColumns() {
        return Objects.requireNonNull(wholeColumns);
    }

    void countRead() {
        if (++reads > MOST_READS) {
            throw new Interruption(
                    current().address() + ": this goes past the limit of " + MOST_READS + " cells read by one formula");
        }
    }

    /** What to throw, from within an evaluation, to end the recalculation. */
    static Error circular(String detail) {
        return new Interruption("circular reference: " + detail);
    }

    private void start(Formula formula) {
        formula.outcome().start();
        chain.add(formula);
    }

    private void run(Formula formula) {
        long readsOfCaller = reads;
        WholeColumns ofCaller = wholeColumns;
        wholeColumns = new WholeColumns(formula);
        depth++;
        ValueEval result = ErrorEval.NA;
        try {
            Ptg[] tokens = formula.tokens(book);
            result = wholeColumns.evaluate(() -> evaluate(formula, tokens));
        } catch (LimitException e) {
            throw new Interruption(formula.address() + ": " + e.getMessage());
        } catch (RuntimeException e) {
            formula.outcome().giveUp(reason(e));
        } finally {
            depth--;
            reads = readsOfCaller;
            wholeColumns = ofCaller;
        }
        formula.outcome().finish(result);
        chain.remove(chain.size() - 1);
    }

    private ValueEval evaluate(Formula formula, Ptg[] tokens) {
        reads = 0;
        OperationEvaluationContext context = new OperationEvaluationContext(
                evaluator, book, formula.page().index(), formula.row(), formula.column(), null, false);
        ValueEval result = evaluator.evaluateFormula(context, tokens);
        TextDates.refuseArithmetic(tokens, formula.page());
        if (result instanceof AreaEval area && (formula.worksOnArrays() || !Values.isReference(area))) {
            return Values.computed(area);
        }
        return Values.storable(WorkbookEvaluator.dereferenceResult(result, formula.row(), formula.column()));
    }

    private void closeCycle(Formula first) {
        List<Formula> cycle = chain.subList(chain.lastIndexOf(first), chain.size());
        if (!book.iterates()) {
            String path =
                    cycle.stream().limit(CYCLE_SHOWN).map(Formula::address).collect(Collectors.joining(" -> "));
            String rest = cycle.size() > CYCLE_SHOWN ? " -> " + (cycle.size() - CYCLE_SHOWN) + " more cells" : "";
            throw circular(path + rest + " -> " + first.address());
        }
        cycle.forEach(member -> member.outcome().giveUp("it is in a circular reference, and Bilant does not iterate"));
    }

    private static String reason(RuntimeException failure) {
        if (failure instanceof NotImplementedFunctionException missing) {
            return FunctionTable.unknown(missing.getFunctionName());
        }
        String message = String.valueOf(failure.getMessage());
        return failure instanceof BilantException ? message : "Apache POI cannot evaluate it (" + message + ")";
    }
}
