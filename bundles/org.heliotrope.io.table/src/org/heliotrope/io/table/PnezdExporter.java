package org.heliotrope.io.table;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import org.heliotrope.geodesy.Decimals;
import org.heliotrope.io.Exporter;
import org.heliotrope.io.Transfer;
import org.heliotrope.io.support.CsvOutput;
import org.heliotrope.io.support.StakeoutPoint;
import org.heliotrope.model.Network;
import org.heliotrope.solver.Options;
import org.heliotrope.solver.Result;

/** Writes point, north, east, elevation and description without heads, as CAD programs and instruments read them. */
public final class PnezdExporter implements Exporter {
    private static final int DECIMALS = 4;

    @Override
    public boolean needsResult() {
        return true;
    }

    @Override
    public void write(Network network, Optional<Result> solved, OutputStream out, Transfer transfer)
            throws IOException {
        Result result = solved.orElseThrow();
        List<StakeoutPoint> points = StakeoutPoint.of(network, result, transfer);
        try (CsvOutput csv = new CsvOutput(out, result.network(), Options.NONE)) {
            for (StakeoutPoint point : points) {
                csv.text(point.name())
                        .number(
                                Decimals.fixed(point.north(), DECIMALS),
                                Decimals.fixed(point.east(), DECIMALS),
                                Decimals.fixed(point.height(), DECIMALS))
                        .text(point.description())
                        .endRow();
            }
        }
        if (!points.isEmpty()) {
            transfer.findings()
                    .accept(Code.LIST_UNIT.info(StakeoutPoint.unitOf(result).symbol()));
        }
    }
}
