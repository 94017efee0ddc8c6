package org.heliotrope.solver.registry;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.heliotrope.solver.Progress;
import org.heliotrope.solver.Result;

/** Runs a plug-in's solver on a thread of its own, so that nobody waits for one that does not stop. */
final class Quarantine {
    private static final long GRACE_MILLISECONDS = 2000;
    /** By solver, the last thread that was told to stop. */
    private static final Map<String, Thread> CANCELLED = new ConcurrentHashMap<>();

    private Quarantine() {}

    /**
     * Returns nothing, and starts nothing, while an earlier run of the solver goes on after it was cancelled.
     *
     * @throws ExecutionException with whatever the solver threw
     */
    static Optional<Result> run(String id, Callable<Result> work, Progress progress) throws ExecutionException {
        FutureTask<Result> task = new FutureTask<>(work);
        Thread thread = new Thread(task, "Solver " + id);
        thread.setDaemon(true);
        try {
            if (!hasStopped(id)) {
                return Optional.empty();
            }
            thread.start();
            while (thread.isAlive() && !progress.isCancelled()) {
                thread.join(20);
            }
            if (!thread.isAlive()) {
                return Optional.of(task.get());
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
        thread.interrupt();
        CANCELLED.put(id, thread);
        throw new CancellationException();
    }

    private static boolean hasStopped(String id) throws InterruptedException {
        Thread earlier = CANCELLED.get(id);
        if (earlier != null) {
            earlier.join(GRACE_MILLISECONDS);
        }
        return earlier == null || !earlier.isAlive();
    }
}
