package org.heliotrope.io.rtklib;

import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.heliotrope.geodesy.Decimals;
import org.heliotrope.geodesy.Geodetic;
import org.heliotrope.geodesy.internal.LocalAxes;
import org.heliotrope.geodesy.spelling.Names;
import org.heliotrope.io.Transfer;
import org.heliotrope.io.support.GeocentricNet;
import org.heliotrope.model.Cluster;
import org.heliotrope.model.ModelFactory;
import org.heliotrope.model.Role;
import org.heliotrope.model.access.Groups;
import org.heliotrope.model.finding.Finding;
import org.heliotrope.model.finding.InputException;
import org.heliotrope.model.finding.Origin;
import org.heliotrope.model.finding.Severity;
import org.heliotrope.model.snapshot.BandMatrix;
import org.heliotrope.model.text.LinearFigure;
import org.heliotrope.solver.Option;

/** Makes a session's vector: named, from mark to mark, and with a weight that can be believed. */
final class Baseline {
    private static final Option BASE =
            Option.text("base", "Base", "Its name; by default that of its observation file.");
    private static final Option ROVER =
            Option.text("rover", "Rover", "Its name; by default that of its observation file.");
    private static final Option BASE_HEIGHT = height("base-height", "Antenna of the base");
    private static final Option ROVER_HEIGHT = height("rover-height", "Antenna of the rover");
    private static final Option LEAST_SIGMA = Option.text(
                    "vector-sigma",
                    "Least σ of a vector",
                    "In plan, and twice that in height; by default 3mm+0.5ppm. With 0mm the file's own precision counts.")
            .readBy(LinearFigure::parse, "millimetres with their unit, such as 3mm+0.5ppm");
    static final List<Option> OPTIONS = List.of(BASE, ROVER, BASE_HEIGHT, ROVER_HEIGHT, LEAST_SIGMA);

    /** What makers state for static surveys. */
    private static final LinearFigure USUAL_SIGMA = new LinearFigure(0.003, 0.5);

    private static final double HIGHEST_ANTENNA = 100;
    /** The determinant over the cube of the trace, below which an error ellipsoid is flat. */
    private static final double SINGULAR = 1e-9;

    private final Session session;
    private final Transfer transfer;
    private final Row row;
    private final String from;
    private final String to;

    Baseline(Session session, Transfer transfer) throws InputException {
        this.session = session;
        this.transfer = transfer;
        row = session.solution(new Origin(transfer.fileName(), 0));
        from = given(BASE).isEmpty() ? session.header.baseName() : given(BASE);
        to = given(ROVER).isEmpty() ? session.header.roverName() : given(ROVER);
        if (from.isEmpty() || to.isEmpty() || from.equals(to)) {
            throw Code.OPTION_NEEDED.refusal(new Origin(transfer.fileName(), 0));
        }
    }

    void addTo(GeocentricNet net) throws InputException {
        Vector3D base = mark(session.base, BASE_HEIGHT, session.header.baseHeight, from);
        Vector3D rover = mark(row.rover(), ROVER_HEIGHT, session.header.roverHeight, to);
        // The base's position is often only that of its file's header, so it is no control.
        net.declare(from, base, Role.DATUM, row.origin());
        net.declare(to, rover, Role.UNKNOWN, row.origin());
        Cluster group = ModelFactory.eINSTANCE.createCluster();
        group.setName(session.header.start.isEmpty() ? null : session.header.start);
        net.addVector(group, from, to, rover.subtract(base), row.origin());
        weigh(group, rover.distance(base));
        reportDoubts();
    }

    private Vector3D mark(Vector3D antenna, Option option, double applied, String name) throws InputException {
        double height = given(option).isEmpty() ? 0 : Decimals.parseTyped(given(option));
        if (height != 0 && applied != 0) {
            throw Code.BAD_INPUT.worded("height-twice").refusal(row.origin(), Decimals.fixed(applied, 3), name);
        }
        return antenna.subtract(height, Geodetic.of(antenna, Form.WGS84).up());
    }

    /** The covariance stays as it was read, and the group's weight factor brings its trace up to that of the least. */
    private void weigh(Cluster group, double length) {
        LinearFigure least = given(LEAST_SIGMA).isEmpty() ? USUAL_SIGMA : LinearFigure.parse(given(LEAST_SIGMA));
        RealMatrix covariance = session.geocentricCovariance(row);
        if (!isPositiveDefinite(covariance)) {
            least = least.at(length) > 0 ? least : USUAL_SIGMA;
            covariance = covarianceOf(least, length);
            report(Code.VECTOR_WEIGHTED_DOWN.worded("replaced").info(to, least));
        }
        double leastTrace = covarianceOf(least, length).getTrace();
        if (covariance.getTrace() < leastTrace) {
            group.setWeightFactor(covariance.getTrace() / leastTrace);
            report(Code.VECTOR_WEIGHTED_DOWN.info(
                    to, millimetres(covariance.getTrace()), millimetres(leastTrace), least));
        }
        Groups.setCovariance(group, BandMatrix.of(3, 2, covariance::getEntry));
    }

    private RealMatrix covarianceOf(LinearFigure figure, double length) {
        double variance = Math.pow(figure.at(length), 2);
        return LocalAxes.stretch(Geodetic.of(row.rover(), Form.WGS84), variance, variance, 4 * variance);
    }

    private void reportDoubts() {
        if (given(BASE).isEmpty() || given(ROVER).isEmpty()) {
            report(Code.NAMES_ASSUMED.finding(
                    session.header.hasStandardNames() ? Severity.INFO : Severity.WARNING, from, to));
        }
        if (row.quality() == Row.FLOAT) {
            report(Code.SOLUTION_FLOAT.warning(to));
        } else if (session.rowsAfter(row) > 0) {
            report(Code.SOLUTION_FLOAT.worded("lost").warning(to, session.rowsAfter(row)));
        }
        if (session.isKinematic()) {
            report(Code.SOLUTION_KINEMATIC.warning(to));
        }
        if (given(ROVER_HEIGHT).isEmpty() && session.header.roverHeight == 0) {
            report(Code.ANTENNA_HEIGHT_MISSING.warning(to));
        }
        if (given(BASE_HEIGHT).isEmpty() && session.header.baseHeight == 0) {
            // A permanent station's coordinates are usually those of its antenna.
            transfer.findings()
                    .accept(Code.ANTENNA_HEIGHT_MISSING
                            .info(from)
                            .aboutPoints(List.of(from))
                            .at(row.origin()));
        }
    }

    private void report(Finding finding) {
        transfer.findings().accept(finding.aboutPoints(List.of(to)).at(row.origin()));
    }

    private String given(Option option) {
        return Names.clean(transfer.options().text(option));
    }

    private static boolean isPositiveDefinite(RealMatrix matrix) {
        double[][] m = matrix.getData();
        return m[0][0] > 0
                && m[0][0] * m[1][1] > m[0][1] * m[0][1]
                && new LUDecomposition(matrix, 0).getDeterminant() > SINGULAR * Math.pow(matrix.getTrace(), 3);
    }

    private static String millimetres(double variance) {
        return Decimals.fixed(1000 * Math.sqrt(variance), 1);
    }

    private static Option height(String key, String label) {
        return Option.text(key, label, "Its height above the mark in metres, if RTKLIB was not given it.")
                .readBy(Baseline::checkHeight, "a height in metres, such as 1.85");
    }

    private static void checkHeight(String text) {
        if (Math.abs(Decimals.parseTyped(text)) > HIGHEST_ANTENNA) {
            throw new IllegalArgumentException(text);
        }
    }
}
