package org.heliotrope.io.formats;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Optional;
import org.heliotrope.io.Exporter;
import org.heliotrope.io.Transfer;
import org.heliotrope.model.Network;
import org.heliotrope.solver.Result;

/** Writes a result as JSON, in metres and degrees. */
public final class JsonExporter implements Exporter {
    @Override
    public boolean needsResult() {
        return true;
    }

    @Override
    public void write(Network network, Optional<Result> result, OutputStream out, Transfer transfer)
            throws IOException {
        try (JsonGenerator json = JsonResult.FACTORY.createGenerator(out)) {
            json.setPrettyPrinter(new LinePerItem());
            new JsonResult(result.orElseThrow(), json, transfer.progress()).write();
            json.writeRaw('\n');
        }
    }
}
