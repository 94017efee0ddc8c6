package org.heliotrope.ide.files;

import java.lang.reflect.InvocationTargetException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.ui.IWorkbenchWindow;
import org.heliotrope.editor.document.MonitorProgress;
import org.heliotrope.io.registry.OutputFormat;
import org.heliotrope.model.Network;
import org.heliotrope.model.finding.Finding;
import org.heliotrope.solver.Options;
import org.heliotrope.solver.Progress;
import org.heliotrope.solver.Result;

/** Runs work that reads the network on another thread. The window keeps painting, and takes no edits meanwhile. */
public final class Background {
    private Background() {}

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
            IWorkbenchWindow window, Path file, Network network, Optional<Result> result, Options options) {
        Optional<OutputFormat> format = OutputFormat.of(file);
        Optional<Optional<Finding>> error = run(
                window,
                "Writing " + file.getFileName(),
                progress -> format.orElseThrow()
                        .write(
                                network,
                                result,
                                new org.heliotrope.io.Transfer(file, options, progress, finding -> {})));
        error.flatMap(any -> any)
                .ifPresent(finding -> FileDialogs.explain(window.getShell(), "Cannot write the file", finding));
        return error.filter(Optional::isEmpty).isPresent();
    }
}
