package org.bilant.workbook;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.bilant.functions.Value;
import org.jspecify.annotations.Nullable;

/** How far the evaluation of one formula has come, and what it has found. */
final class Outcome {
    /** Keeps the report linear where a running total adds up thousands of kept formulas. */
    private static final int MOST_SOURCES = 8;

    enum Stage {
        WAITING,
        STARTED,
        DONE
    }

    private Stage stage = Stage.WAITING;
    private ValueEval value = ErrorEval.NA;
    private @Nullable String obstacle;
    private boolean lacksInput;
    private List<Formula> keptSources = List.of();
    private @Nullable ErrorEval failure;
    private String failureReason = "";

    Stage stage() {
        return stage;
    }

    void start() {
        stage = Stage.STARTED;
    }

    /** @param result a single value, or an array whose cells are all computed */
    void finish(ValueEval result) {
        value = result;
        stage = Stage.DONE;
    }

    ValueEval value() {
        return value;
    }

    /** Whether {@link #value} counts; if not, the cell keeps what the file stored. */
    boolean isKnown() {
        return obstacle == null && !lacksInput;
    }

    /** Why the formula itself cannot be evaluated, if so. */
    @Nullable
    String obstacle() {
        return obstacle;
    }

    void giveUp(String reason) {
        if (obstacle == null && !lacksInput) {
            obstacle = reason;
        }
    }

    /** Notes that a cell which it reads could not be evaluated, and has no stored value either. */
    void lackInput() {
        lacksInput = true;
    }

    /** The formulas that could not be evaluated and on which this one rests. */
    List<Formula> keptSources() {
        return keptSources;
    }

    void restOn(Formula precedent) {
        Outcome theirs = precedent.outcome();
        if (theirs.obstacle != null) {
            addSource(precedent);
        }
        if (!theirs.keptSources.isEmpty() && theirs != this) {
            theirs.keptSources.forEach(this::addSource);
        }
    }

    private void addSource(Formula source) {
        if (keptSources.size() < MOST_SOURCES && !keptSources.contains(source)) {
            keptSources = new ArrayList<>(keptSources);
            keptSources.add(source);
        }
    }

    /** Notes an error that a function returned; one that it only passed on keeps the reason it came with. */
    void fail(String function, Value.Failure returned, boolean passedOn) {
        ErrorEval error = Values.error(returned.code());
        if (!passedOn || error != failure) {
            failure = error;
            failureReason = returned.code().text() + " from " + function + ": " + returned.reason();
        }
    }

    /** The reason for the last error noted, unless the formula went on to trap it. */
    Optional<String> errorReason() {
        return failure != null && Values.holds(value, failure) ? Optional.of(failureReason) : Optional.empty();
    }
}
