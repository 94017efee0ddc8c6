package org.heliotrope.ide.imports;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.IMessageProvider;
import org.eclipse.jface.window.Window;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.heliotrope.editor.commands.Fragments;
import org.heliotrope.editor.document.MonitorProgress;
import org.heliotrope.ide.NetEditor;
import org.heliotrope.model.finding.InputException;
import org.heliotrope.model.finding.Severity;
import org.heliotrope.solver.Progress;
import org.heliotrope.solver.registry.Solvers;

/** Shows how files are read and what they add, and merges them into a network as one undoable step. */
public final class ImportWizard extends Wizard {
    private final NetEditor editor;
    private final ImportPlan plan;
    private final ReadingPage reading;
    private final MergePage merging = new MergePage();
    private Optional<ImportPlan.Trial> trial = Optional.empty();
    private Optional<Job> job = Optional.empty();

    private ImportWizard(NetEditor editor, List<Path> files) {
        this.editor = editor;
        plan = new ImportPlan(editor.document().network(), files);
        reading = new ReadingPage(plan, this::tryAgain);
        setWindowTitle("Import");
        addPage(reading);
        addPage(merging);
    }

    /** Says whether anything was imported. */
    public static boolean open(NetEditor editor, List<Path> files) {
        WizardDialog dialog = new WizardDialog(editor.getSite().getShell(), new ImportWizard(editor, files));
        dialog.setPageSize(980, 440);
        return !files.isEmpty() && dialog.open() == Window.OK;
    }

    @Override
    public void createPageControls(Composite parent) {
        super.createPageControls(parent);
        tryAgain();
    }

    @Override
    public boolean performFinish() {
        // A field that was being typed in may start another trial here.
        boolean isSettled = reading.commit() && trial.isPresent();
        trial.filter(any -> isSettled).ifPresent(done -> {
            editor.document().addImportFindings(done.findings());
            editor.document().apply("Import", edit -> Fragments.grow(edit, done.merged()));
            editor.map().fit();
        });
        return isSettled;
    }

    @Override
    public void dispose() {
        job.ifPresent(Job::cancel);
        job = Optional.empty();
        super.dispose();
    }

    private void tryAgain() {
        job.ifPresent(Job::cancel);
        trial = Optional.empty();
        reading.announce("Reading…", IMessageProvider.NONE, false);
        Display display = getShell().getDisplay();
        job = Optional.of(Job.create("Reading", monitor -> {
            Job own = Job.getJobManager().currentJob();
            Runnable outcome = outcome(new MonitorProgress(monitor));
            if (!display.isDisposed()) {
                display.asyncExec(() -> job.filter(own::equals).ifPresent(any -> outcome.run()));
            }
        }));
        job.get().schedule();
    }

    /** Reads in the background, and returns what to show. */
    private Runnable outcome(Progress progress) {
        try {
            ImportPlan.Trial done = plan.attempt(progress);
            long warnings = done.findings().stream()
                    .filter(finding -> finding.severity() != Severity.INFO)
                    .count();
            return () -> {
                trial = Optional.of(done);
                merging.show(done);
                reading.announce(
                        done.summary() + " Next shows the net" + andWarnings(warnings),
                        warnings == 0 ? IMessageProvider.NONE : IMessageProvider.WARNING,
                        true);
            };
        } catch (InputException unreadable) {
            return () -> reading.explain(unreadable.finding());
        } catch (OutOfMemoryError exhausted) {
            return () -> reading.explain(Solvers.outOfMemory());
        } catch (CancellationException superseded) {
            return () -> {};
        }
    }

    private static String andWarnings(long count) {
        if (count == 0) {
            return ".";
        }
        return count == 1 ? " and a warning." : " and " + count + " warnings.";
    }
}
