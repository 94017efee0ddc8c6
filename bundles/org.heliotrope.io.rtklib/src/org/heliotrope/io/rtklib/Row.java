package org.heliotrope.io.rtklib;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.heliotrope.geodesy.Decimals;
import org.heliotrope.io.support.GeocentricNet;
import org.heliotrope.model.finding.Origin;

/**
 * One epoch's solution.
 *
 * @param rover geocentric
 * @param roots three standard deviations, and the signed roots of the covariances 12, 23 and 31
 */
record Row(Vector3D rover, int quality, double[] roots, Origin origin) {
    static final int FIXED = 1;
    static final int FLOAT = 2;

    private static final int TIME_FIELDS = 2;
    private static final int ROOTS = 6;

    /** Nothing if the line is garbled. */
    static Optional<Row> parse(String line, Header header, Vector3D base, Origin origin) {
        Form form = header.form.orElseThrow();
        List<String> fields = Header.split(line);
        int quality = TIME_FIELDS + form.width;
        int firstRoot = quality + 2;
        if (fields.size() != header.fields || fields.size() < firstRoot + ROOTS) {
            return Optional.empty();
        }
        try {
            double[] roots = new double[ROOTS];
            Arrays.setAll(roots, i -> Decimals.parse(fields.get(firstRoot + i)));
            Vector3D rover = form.rover(fields.subList(TIME_FIELDS, quality), base);
            Row row = new Row(rover, Integer.parseInt(fields.get(quality)), roots, origin);
            return GeocentricNet.isOnEarth(rover) ? Optional.of(row) : Optional.empty();
        } catch (NumberFormatException garbled) {
            return Optional.empty();
        }
    }

    /** In the row's own axes. */
    RealMatrix covariance() {
        RealMatrix covariance = MatrixUtils.createRealMatrix(3, 3);
        for (int i = 0; i < 3; i++) {
            double mixed = roots[3 + i] * Math.abs(roots[3 + i]);
            covariance.setEntry(i, i, roots[i] * roots[i]);
            covariance.setEntry(i, (i + 1) % 3, mixed);
            covariance.setEntry((i + 1) % 3, i, mixed);
        }
        return covariance;
    }
}
