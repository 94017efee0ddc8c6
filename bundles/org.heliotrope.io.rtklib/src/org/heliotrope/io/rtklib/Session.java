package org.heliotrope.io.rtklib;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.apache.commons.math3.linear.RealMatrix;
import org.heliotrope.geodesy.Decimals;
import org.heliotrope.model.finding.InputException;
import org.heliotrope.model.finding.Origin;

/** One run of RTKLIB. Its rows are one running estimate, so only the last good one counts, and never their mean. */
final class Session {
    /** The later half of a standing rover's fixed rows agree to so many metres, and its float rows to ten times that. */
    private static final double STANDING = 0.15;

    private static final double JUMP = 0.002;
    private static final int FEWEST_STEPS = 10;

    final Header header;
    final Vector3D base;
    private final List<Row> rows = new ArrayList<>();

    /** @param origin of the first row */
    Session(Header header, Origin origin) throws InputException {
        this.header = header;
        Form form =
                header.form.orElseThrow(() -> Code.BAD_INPUT.worded("no-heads").refusal(origin));
        if (form.isGeographic() && !header.isEllipsoidal) {
            throw Code.BAD_INPUT.worded("not-ellipsoidal").refusal(origin);
        }
        base = header.base().orElseThrow(() -> Code.BAD_INPUT.worded("no-base").refusal(origin));
    }

    /** Says whether the line could be read. */
    boolean add(String line, Origin origin) {
        Optional<Row> row = Row.parse(line, header, base, origin);
        row.ifPresent(rows::add);
        return row.isPresent();
    }

    /** The last fixed row, or else the last float one. */
    Row solution(Origin file) throws InputException {
        List<Row> best = ofQuality(Row.FIXED);
        double tolerance = STANDING;
        if (best.isEmpty()) {
            best = ofQuality(Row.FLOAT);
            tolerance *= 10;
        }
        if (best.isEmpty()) {
            throw Code.BAD_INPUT.worded(rows.isEmpty() ? "no-rows" : "no-phase").refusal(file);
        }
        Row last = best.get(best.size() - 1);
        // A static estimate may take a while to settle, but in a kinematic one each row is a position of its own.
        for (Row row : best.subList(isKinematic() ? 0 : best.size() / 2, best.size())) {
            double distance = row.rover().distance(last.rover());
            if (distance > tolerance) {
                throw Code.BAD_INPUT.worded("moving").refusal(row.origin(), Decimals.fixed(distance, 2));
            }
        }
        return last;
    }

    /** The header may not say. A static estimate soon creeps by fractions of a millimetre, where single epochs jump. */
    boolean isKinematic() {
        List<Row> fixed = ofQuality(Row.FIXED);
        int steps = fixed.size() / 2;
        int jumps = 0;
        for (int i = fixed.size() - steps; i < fixed.size(); i++) {
            jumps += fixed.get(i).rover().distance(fixed.get(i - 1).rover()) > JUMP ? 1 : 0;
        }
        return header.isKinematic || steps >= FEWEST_STEPS && 2 * jumps > steps;
    }

    int rowsAfter(Row row) {
        return rows.size() - 1 - rows.lastIndexOf(row);
    }

    RealMatrix geocentricCovariance(Row row) {
        RealMatrix axes = header.form.orElseThrow().axes(base, row.rover());
        return axes.transpose().multiply(row.covariance()).multiply(axes);
    }

    private List<Row> ofQuality(int quality) {
        return rows.stream().filter(row -> row.quality() == quality).toList();
    }
}
