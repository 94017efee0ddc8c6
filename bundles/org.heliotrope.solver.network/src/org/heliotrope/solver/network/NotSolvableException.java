package org.heliotrope.solver.network;

import org.heliotrope.model.finding.Finding;

/** Ends an adjustment with the finding that says why. */
public final class NotSolvableException extends Exception {
    private static final long serialVersionUID = 1;

    private final transient Finding finding;

    public NotSolvableException(Finding finding) {
        super(finding.code());
        this.finding = finding;
    }

    Finding finding() {
        return finding;
    }
}
