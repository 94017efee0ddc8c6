package org.heliotrope.calibration;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.heliotrope.geodesy.Axes;
import org.heliotrope.model.Network;
import org.heliotrope.model.Role;
import org.heliotrope.model.access.StoredOptions;
import org.heliotrope.model.earth.EarthContext;
import org.heliotrope.model.snapshot.PointData;
import org.heliotrope.model.snapshot.Snapshot;
import org.heliotrope.model.snapshot.Triple;
import org.heliotrope.solver.Options;
import org.heliotrope.solver.PointResult;
import org.heliotrope.solver.Progress;
import org.heliotrope.solver.Result;
import org.heliotrope.solver.registry.Solvers;
import org.heliotrope.solver.support.Places;

/**
 * The points of one side of a calibration: adjusted if their net has observations, and otherwise as given.
 *
 * @param places by name; in the plane of a local or grid frame, or else geocentric
 */
public record PointSet(Network network, Snapshot snapshot, Map<String, Triple> places) {
    /** Adjusts the net if it has observations. Its errors, if it has any, leave no points. */
    public static Result solve(Network network, Progress progress) {
        Snapshot snapshot = Snapshot.of(network);
        if (network.getGroups().isEmpty()) {
            Result.Builder given = Result.builder(snapshot);
            snapshot.findings().forEach(given::finding);
            return given.build();
        }
        String solver = network.getSettings().getSolver();
        return Solvers.run(solver, snapshot, new Options(StoredOptions.of(network, solver)), progress);
    }

    /** A starting value is no coordinate to calibrate on, so a point that its net could not adjust is left out. */
    public static PointSet of(Network network, Result result) {
        Snapshot snapshot = result.network();
        Set<Integer> adjusted = result.points().stream().map(PointResult::index).collect(Collectors.toSet());
        IntFunction<Triple> found = Places.of(result);
        Map<String, Triple> places = new LinkedHashMap<>();
        for (int index = 0; index < snapshot.points().size(); index++) {
            PointData point = snapshot.points().get(index);
            boolean counts =
                    adjusted.contains(index) || snapshot.observations().isEmpty() || point.roleX() != Role.UNKNOWN;
            Triple place = inSpace(snapshot, index, found.apply(index));
            if (counts && place.hasPosition()) {
                places.putIfAbsent(point.name(), place);
            }
        }
        return new PointSet(network, snapshot, places);
    }

    static Triple inSpace(Snapshot snapshot, int point, Triple place) {
        if (!isGeocentric(snapshot)) {
            return place;
        }
        Vector3D geocentric = snapshot.frame()
                .earth()
                .orElseThrow()
                .geocentric(place, EarthContext.geoidHeight(snapshot, point, place));
        return new Triple(geocentric.getX(), geocentric.getY(), geocentric.getZ());
    }

    String name() {
        return snapshot.project().file();
    }

    boolean isGeocentric() {
        return isGeocentric(snapshot);
    }

    /** Geocentric axes turn as east and north do. */
    Axes axes() {
        return isGeocentric() ? Axes.EN : snapshot.frame().axes();
    }

    private static boolean isGeocentric(Snapshot snapshot) {
        return snapshot.frame()
                .earth()
                .filter(earth -> earth.system().grid().isEmpty())
                .isPresent();
    }
}
