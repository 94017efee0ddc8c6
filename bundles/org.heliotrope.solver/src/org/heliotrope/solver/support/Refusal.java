package org.heliotrope.solver.support;

import java.util.function.Consumer;
import org.heliotrope.model.finding.Finding;
import org.heliotrope.model.snapshot.Snapshot;
import org.heliotrope.solver.Progress;
import org.heliotrope.solver.Result;

/** Ends a computation with the finding that says why. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;
    private final transient Finding finding;

    public Refusal(Finding finding) {
        super(finding.code());
        this.finding = finding;
    }

    public Finding finding() {
        return finding;
    }

    /** Builds a result, which a refusal turns into a failed one. */
    public static Result attempt(Snapshot network, Progress progress, Consumer<Result.Builder> work) {
        progress.checkCancelled();
        Result.Builder result = Result.builder(network);
        try {
            work.accept(result);
        } catch (Refusal refusal) {
            result.finding(refusal.finding);
        }
        return result.build();
    }
}
