package dev.cgloss.semantics;

import dev.cgloss.semantics.Initialization.Outcome;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.jspecify.annotations.Nullable;

/** Whether one requirement of an initialization or a call is met, and if not, the value to blame. */
record Check(Outcome outcome, @Nullable IASTNode culprit) {
    static final Check FINE = of(Outcome.FINE);
    static final Check UNKNOWN = of(Outcome.UNKNOWN);

    static Check of(Outcome outcome) {
        return new Check(outcome, null);
    }

    static Check failsIf(Truth fails, Outcome failure) {
        return fails.isYes() ? of(failure) : fails.isNo() ? FINE : UNKNOWN;
    }

    Truth succeeds() {
        return outcome == Outcome.UNKNOWN ? Truth.UNKNOWN : Truth.of(outcome == Outcome.FINE);
    }

    /** The first failure; else unknown if either is. */
    Check and(Check next) {
        return succeeds().isNo() || next.succeeds().isYes() ? this : next;
    }

    Check blaming(@Nullable IASTNode node) {
        return culprit == null && succeeds().isNo() ? new Check(outcome, node) : this;
    }
}
