package org.heliotrope.editor.document;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;
import org.heliotrope.editor.words.Words;
import org.heliotrope.model.access.StoredOptions;
import org.heliotrope.solver.Options;
import org.heliotrope.solver.Result;
import org.heliotrope.solver.registry.Solvers;

/** Solves one revision in the background. A later edit, or the user, cancels it. */
final class AdjustmentJob extends Job {
    private static final Words WORDS = new Words(AdjustmentJob.class);

    private final NetDocument document;
    private final Revision revision;
    private final String solver;
    private final Options options;
    private final Optional<Result> earlier;
    private final boolean needsPicture;

    /** @param needsPicture whether the edit itself is still to be drawn, because the net is too large to do so at once */
    AdjustmentJob(NetDocument document, Revision revision, Optional<Result> earlier, boolean needsPicture) {
        super(WORDS.text("adjusting"));
        this.document = document;
        this.revision = revision;
        this.earlier = earlier;
        this.needsPicture = needsPicture;
        solver = document.network().getSettings().getSolver();
        options = new Options(StoredOptions.of(document.network(), solver));
    }

    @Override
    protected IStatus run(@Nullable IProgressMonitor given) {
        IProgressMonitor monitor = IProgressMonitor.nullSafe(given);
        try {
            if (needsPicture) {
                document.deliver(revision, Picture.of(revision, earlier), Optional.empty());
            }
            Result result = Solvers.run(solver, revision.snapshot(), options, new MonitorProgress(monitor));
            if (!monitor.isCanceled()) {
                document.deliver(
                        revision,
                        Picture.of(
                                revision,
                                result.isSolved() || !result.overlays().isEmpty() ? Optional.of(result) : earlier),
                        Optional.of(new Outcome(revision, result)));
                return Status.OK_STATUS;
            }
        } catch (CancellationException cancelled) {
            monitor.setCanceled(true);
        }
        document.deliverCancellation(this);
        return Status.CANCEL_STATUS;
    }
}
