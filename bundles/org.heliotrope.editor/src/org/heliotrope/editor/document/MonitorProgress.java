package org.heliotrope.editor.document;

import org.eclipse.core.runtime.IProgressMonitor;
import org.heliotrope.solver.Progress;

/** Lets a solver or a format report to an Eclipse progress monitor. */
public record MonitorProgress(IProgressMonitor monitor) implements Progress {
    @Override
    public boolean isCancelled() {
        return monitor.isCanceled();
    }

    @Override
    public void step(String description) {
        monitor.subTask(description);
    }
}
