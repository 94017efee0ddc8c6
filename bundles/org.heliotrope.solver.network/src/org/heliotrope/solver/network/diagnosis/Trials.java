package org.heliotrope.solver.network.diagnosis;

import java.util.List;
import org.heliotrope.model.snapshot.Snapshot;
import org.heliotrope.solver.Progress;
import org.heliotrope.solver.network.selection.Selection;
import org.heliotrope.solver.network.start.Start;

/** Makes the trials of one search, and counts them against an allowance that falls with the size of the net. */
final class Trials {
    private static final int LEAST_ALLOWED = 8;
    private static final int MOST_ALLOWED = 500;
    private static final int TRIALS_TIMES_OBSERVATIONS = 150_000;

    private final Snapshot network;
    private final Progress progress;
    private final int allowed;
    private int made;

    Trials(Selection selected, Progress progress) {
        network = selected.network();
        this.progress = progress::isCancelled;
        allowed = Math.max(LEAST_ALLOWED, Math.min(MOST_ALLOWED, TRIALS_TIMES_OBSERVATIONS / selected.size()));
    }

    /** Whether there are enough left to try more than the likeliest hypotheses. */
    boolean areAmple() {
        return allowed - made > 2 * LEAST_ALLOWED;
    }

    boolean areSpent() {
        return made >= allowed;
    }

    Trial start(Snapshot variant) {
        made++;
        Selection selected = Selection.of(variant);
        return Trial.started(selected, Start.find(selected, progress), progress);
    }

    /** The net with some mistakes undone, adjusted if it can be. */
    Trial of(List<Step> steps, Trial neighbour) {
        progress.checkCancelled();
        Draft draft = new Draft(network);
        steps.forEach(step -> step.hypothesis().undoing().accept(draft, step.values()));
        Snapshot variant = draft.build();
        if (neighbour.isAdjusted()) {
            Trial near = Trial.near(Selection.of(variant), neighbour, progress);
            if (!near.isGross()) {
                made++;
                return near.adjusted();
            }
        }
        return start(variant).adjusted();
    }
}
