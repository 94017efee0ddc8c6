package org.heliotrope.ide.files;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.IWorkbenchWindow;
import org.heliotrope.editor.document.MonitorProgress;
import org.heliotrope.editor.forms.Look;
import org.heliotrope.io.registry.OutputFormat;
import org.heliotrope.model.Network;
import org.heliotrope.model.file.FileErrors;
import org.heliotrope.model.finding.Finding;
import org.heliotrope.model.finding.InputException;
import org.heliotrope.model.finding.Phrase;
import org.heliotrope.model.finding.Severity;
import org.heliotrope.solver.Options;
import org.heliotrope.solver.Progress;
import org.heliotrope.solver.Result;
import org.heliotrope.solver.registry.Solvers;

/** Runs work that reads the network on another thread. The window keeps painting, and takes no edits meanwhile. */
public final class Background {
    private Background() {}

    /** Work that may fail for a reason that the user can mend. */
    public interface Work<T> {
        T run(Progress progress) throws IOException;
    }

    /** Returns what the work gives; or nothing, if the user cancels it or has been told why it failed. */
    public static <T> Optional<T> attempt(IWorkbenchWindow window, String title, Work<T> work) {
        List<Finding> errors = new ArrayList<>();
        Optional<T> outcome = run(window, title, progress -> {
                    try {
                        return Optional.of(work.run(progress));
                    } catch (InputException explained) {
                        errors.add(explained.finding());
                    } catch (IOException failure) {
                        errors.add(new Finding(
                                Severity.ERROR,
                                "failed",
                                Phrase.of(Look.sentence(Look.capitalised(FileErrors.cause(failure))))));
                    } catch (OutOfMemoryError exhausted) {
                        errors.add(Solvers.outOfMemory());
                    }
                    return Optional.<T>empty();
                })
                .flatMap(any -> any);
        errors.forEach(error -> FileDialogs.explain(window.getShell(), title + " failed", error));
        return outcome;
    }

    /** Returns what the work gives, or nothing if the user cancels it. */
    public static <T> Optional<T> run(IWorkbenchWindow window, String title, Function<Progress, T> work) {
        List<T> outcome = new ArrayList<>();
        try {
            window.getWorkbench().getProgressService().busyCursorWhile(monitor -> {
                monitor.beginTask(title, IProgressMonitor.UNKNOWN);
                outcome.add(work.apply(new MonitorProgress(monitor)));
            });
        } catch (InvocationTargetException failed) {
            if (!(failed.getCause() instanceof CancellationException)) {
                throw new IllegalStateException(failed.getCause());
            }
        } catch (InterruptedException cancelled) {
            outcome.clear();
        }
        return outcome.stream().findFirst();
    }

    /** Writes a file and says whether that worked; if not, the user has been told why. */
    static boolean write(
            IWorkbenchWindow window,
            Path file,
            OutputFormat format,
            Network network,
            Optional<Result> result,
            Options options) {
        List<Finding> findings = new ArrayList<>();
        Optional<Optional<Finding>> error = run(
                window,
                "Writing " + file.getFileName(),
                progress -> format.write(
                        network, result, new org.heliotrope.io.Transfer(file, options, progress, findings::add)));
        if (!findings.isEmpty() && error.filter(Optional::isEmpty).isPresent()) {
            MessageDialog.openInformation(
                    window.getShell(),
                    file.getFileName() + " is written",
                    Look.literal(findings.stream().map(Finding::message).collect(Collectors.joining("\n\n"))));
        }
        error.flatMap(any -> any)
                .ifPresent(finding -> FileDialogs.explain(window.getShell(), "Cannot write the file", finding));
        return error.filter(Optional::isEmpty).isPresent();
    }
}
