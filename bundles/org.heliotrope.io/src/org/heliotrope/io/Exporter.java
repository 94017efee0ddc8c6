package org.heliotrope.io;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import org.heliotrope.model.Network;
import org.heliotrope.solver.Option;
import org.heliotrope.solver.Result;

/** Writes a format, registered with the {@code org.heliotrope.io.exporters} extension point. */
public interface Exporter {
    /** Whether it writes the result of a solver, which may be a failed one, and not the network alone. */
    boolean needsResult();

    default List<Option> options() {
        return List.of();
    }

    /** @param result present if {@link #needsResult} says so */
    void write(Network network, Optional<Result> result, OutputStream out, Transfer transfer) throws IOException;
}
