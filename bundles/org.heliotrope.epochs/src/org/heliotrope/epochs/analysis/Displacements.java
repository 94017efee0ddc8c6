package org.heliotrope.epochs.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.heliotrope.epochs.numbers.Shift;
import org.heliotrope.epochs.numbers.Tests;
import org.heliotrope.epochs.numbers.Vectors;
import org.heliotrope.epochs.project.PointNames;
import org.heliotrope.solver.Progress;

/** The differences of two epochs in a datum, S d with the covariance S C Sᵀ, and their tests. */
final class Displacements {
    private final CommonPoints common;
    private final Datum datum;
    private final double[] values;
    private final Covariance covariance;
    private final Tests tests;
    private final Tests strict;

    Displacements(CommonPoints common, Datum datum, Covariance ofDifferences, Tests tests) {
        this.common = common;
        this.datum = datum;
        this.tests = tests;
        values = datum.apply(common.differences);
        if (common.isPlanned()) {
            Arrays.fill(values, Double.NaN);
        }
        covariance = datum.apply(ofDifferences);
        strict = tests.among(common.names.size());
    }

    List<Displacement> ofPoints(Stability stability, StructureAxis axis) {
        Map<String, Displacement.Standing> standings = new HashMap<>();
        stability.reference().forEach(name -> standings.put(name, Displacement.Standing.UNSTABLE));
        stability.stable().forEach(name -> standings.put(name, Displacement.Standing.STABLE));
        List<Displacement> displacements = new ArrayList<>();
        for (int point = 0; point < common.names.size(); point++) {
            String name = common.names.get(point);
            double[] site = common.earlier.site(name);
            Shift shift = new Shift(
                    common.hasPlan(point),
                    common.hasHeight(point),
                    Vectors.ofPoint(values, point),
                    covariance.block(point));
            displacements.add(new Displacement(
                    name,
                    site,
                    standings.getOrDefault(name, Displacement.Standing.OBJECT),
                    shift,
                    shift.test(tests),
                    stateOf(name, shift),
                    shift.detectable(tests, datum.response(point)),
                    shift.hasPlan() ? axis.azimuthAt(site) : Double.NaN));
        }
        return displacements;
    }

    List<GroupMotion> ofGroups(List<PointNames> groups, Progress progress) {
        List<GroupMotion> motions = new ArrayList<>();
        for (PointNames group : groups) {
            int[] points = common.those(group::contains);
            if (points.length > 0 && !common.isPlanned()) {
                motions.add(new GroupFit(common, points).fit(values, covariance, tests, progress));
            }
        }
        return motions;
    }

    private Displacement.State stateOf(String name, Shift shift) {
        if (common.isPlanned()) {
            return Displacement.State.PLANNED;
        }
        if (!shift.test(tests).isSignificant()) {
            return Displacement.State.STILL;
        }
        double doubt = common.earlier.epoch.doubts().getOrDefault(name, 0.0)
                + common.later.epoch.doubts().getOrDefault(name, 0.0);
        if (doubt > 0 && !shift.shortenedBy(doubt).test(tests).isSignificant()) {
            return Displacement.State.DOUBTFUL;
        }
        return shift.test(strict).isSignificant() ? Displacement.State.MOVED : Displacement.State.NARROWLY_MOVED;
    }
}
