package org.heliotrope.io.formats;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Optional;
import org.heliotrope.io.Exporter;
import org.heliotrope.io.Transfer;
import org.heliotrope.model.Network;
import org.heliotrope.model.file.HnetWriter;
import org.heliotrope.solver.Result;

/** Writes Heliotrope's own files. */
public final class HnetExporter implements Exporter {
    @Override
    public boolean needsResult() {
        return false;
    }

    @Override
    public void write(Network network, Optional<Result> result, OutputStream out, Transfer transfer)
            throws IOException {
        HnetWriter.write(network, out);
    }
}
