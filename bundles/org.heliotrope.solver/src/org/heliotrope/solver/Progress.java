package org.heliotrope.solver;

import java.util.concurrent.CancellationException;

/** Lets long work say what it is doing and learn that it is no longer wanted. */
public interface Progress {
    /** Reports nothing and is never cancelled. */
    Progress NONE = () -> false;

    boolean isCancelled();

    /** Names the step that begins now. */
    default void step(String description) {}

    /** @throws CancellationException if the work is no longer wanted; let it pass */
    default void checkCancelled() {
        if (isCancelled()) {
            throw new CancellationException();
        }
    }
}
