package org.heliotrope.solver.astro;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;
import org.heliotrope.geodesy.Angles;
import org.heliotrope.geodesy.Ellipsoid;
import org.heliotrope.model.ModelFactory;
import org.heliotrope.model.Network;
import org.heliotrope.model.Observation;
import org.heliotrope.model.ObservationGroup;
import org.heliotrope.model.Setup;
import org.heliotrope.model.access.Networks;
import org.heliotrope.model.snapshot.ObservationType;
import org.heliotrope.model.snapshot.Snapshot;
import org.heliotrope.solver.Options;
import org.heliotrope.solver.Overlay;
import org.heliotrope.solver.Progress;
import org.heliotrope.solver.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A chain that GeographicLib lays out on an ellipsoid 2 km smaller than Bessel's, with nothing stated about its order or routes. */
class SyntheticChainTest {
    private static final int POINTS = 41;

    private static Result solve(double latitude, int astronomicStep, boolean longitudes) {
        Geodesic earth = new Geodesic(Ellipsoid.BESSEL.a() - 2000, Ellipsoid.BESSEL.flattening());
        List<GeodesicData> places = IntStream.range(0, POINTS)
                .mapToObj(p -> earth.Direct(latitude + 0.11 * p, 10, 90, 22_000 * (p % 2) + 3000 * Math.sin(p)))
                .toList();
        BiFunction<Integer, Integer, GeodesicData> line =
                (a, b) -> earth.Inverse(places.get(a).lat2, places.get(a).lon2, places.get(b).lat2, places.get(b).lon2);
        Network network = Networks.create();
        for (int p = 0; p < POINTS; p++) {
            Setup setup = ModelFactory.eINSTANCE.createSetup();
            network.getGroups().add(setup);
            for (int other = Math.max(0, p - 2); other < Math.min(POINTS, p + 3); other++) {
                if (other != p) {
                    add(setup, ObservationType.DIRECTION, p, other, Math.toRadians(line.apply(p, other).azi1) + p);
                }
            }
            if (p % astronomicStep == 0) {
                add(setup, ObservationType.LATITUDE, p, p, Math.toRadians(places.get(p).lat2));
                add(
                        setup,
                        ObservationType.AZIMUTH,
                        p,
                        Math.abs(p - 1),
                        Math.toRadians(line.apply(p, Math.abs(p - 1)).azi1));
                if (longitudes) {
                    add(setup, ObservationType.LONGITUDE, p, p, Math.toRadians(places.get(p).lon2));
                }
            }
        }
        add(network.getGroups().get(7), ObservationType.DISTANCE, 7, 8, line.apply(7, 8).s12);
        return new AstroSolver().solve(Snapshot.of(network), Options.NONE, Progress.NONE);
    }

    private static void add(ObservationGroup group, ObservationType type, int from, int to, double value) {
        Observation observation = Networks.observation(type, "P" + from, "P" + to);
        observation.setValue(value);
        group.getObservations().add(observation);
    }

    /** Every second point lies near one meridian. The fit's model −z′ da / a leaves da (da / a + x² / 2a²), which is 2.1 m at x = 245 km. */
    @Test
    void returnsItsEllipsoidAlongAMeridian() {
        assertEquals(-2000, solve(46, 2, false).values().get("fit1_da"), 2.1);
    }

    /** Along an oblique line the normals also twist, which the method takes for curvature: da is low by up to a (e² cos² B)² / 8. */
    @ParameterizedTest
    @CsvSource({"46,1,false", "46,5,false", "-38,3,false", "-2,3,true"})
    void returnsItsEllipsoid(double latitude, int astronomicStep, boolean longitudes) {
        Result result = solve(latitude, astronomicStep, longitudes);
        assertTrue(result.isSolved(), result.findings().toString());
        double twist = Ellipsoid.BESSEL.a()
                * Math.pow(Ellipsoid.BESSEL.e2() * Math.pow(Math.cos(Math.toRadians(latitude)), 2), 2)
                / 8;
        // Curvature is taken as uniform along a line of length s, which tilts it by up to e² (s / a)² / 4.
        double tilt = Ellipsoid.BESSEL.e2()
                * Math.pow(Math.hypot(12_300 * Math.max(2, astronomicStep), 28_000) / Ellipsoid.BESSEL.a(), 2)
                / 4
                / Angles.ARC_SECOND;
        assertEquals(-2000 - twist / 2, result.values().get("fit1_da"), twist / 2);
        assertEquals(0, result.values().get("fit1_xi0"), tilt);
        assertEquals(0, result.values().get("fit1_m0"), 0.005);
        assertEquals(
                astronomicStep > 2,
                result.overlays().stream().anyMatch(overlay -> overlay.kind() == Overlay.Kind.INSERTED_LINE));
    }

    @Test
    void atTheEquatorItAsksForLongitudes() {
        assertEquals("near-equator", solve(-2, 3, false).findings().get(0).code());
    }

    @Test
    void threeStationsGiveNoFit() {
        assertEquals("fit-too-few", solve(46, 20, false).findings().get(0).code());
    }
}
