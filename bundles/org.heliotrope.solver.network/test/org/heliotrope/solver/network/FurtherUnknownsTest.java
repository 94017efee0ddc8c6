package org.heliotrope.solver.network;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.heliotrope.model.Axis;
import org.heliotrope.model.Distance;
import org.heliotrope.model.Instrument;
import org.heliotrope.model.LocalFrame;
import org.heliotrope.model.ModelFactory;
import org.heliotrope.model.Observation;
import org.heliotrope.model.Sight;
import org.heliotrope.model.SlopeDistance;
import org.heliotrope.model.snapshot.ObservationType;
import org.heliotrope.solver.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class FurtherUnknownsTest {

    private static TestNet withDistanceErrors(RandomNet kind) {
        TestNet net = kind.build(3, 4, 0);
        Instrument instrument = ModelFactory.eINSTANCE.createInstrument();
        instrument.setName("EDM");
        instrument.setEstimateScale(true);
        instrument.setEstimateConstant(true);
        net.network.getInstruments().add(instrument);
        net.network.getGroups().forEach(group -> group.setInstrument("EDM"));
        net.observations()
                .filter(Distance.class::isInstance)
                .forEach(distance -> distance.setValue(distance.getValue() * (1 - 40e-6) - 0.034));
        return net;
    }

    @Test
    void findsAScaleAndAConstant() {
        TestNet net = withDistanceErrors(RandomNet.PLANE);
        Result result = net.solve();
        net.assertAtTruth(result, 1e-6);
        assertEquals(40e-6, result.values().get("scale[EDM]"), 1e-9);
        assertEquals(0.034, result.values().get("constant[EDM]"), 1e-6);
    }

    @Test
    void aFreeNetHasNoScaleToFind() {
        Result result = withDistanceErrors(RandomNet.FREE_PLANE).solve();
        assertTrue(TestNet.finding(result, "parameter-undetermined").message().contains("scale of EDM"));
        assertEquals(3, result.statistics().orElseThrow().datumDefect());
        assertEquals(0.034, result.values().get("constant[EDM]"), 1e-5);
    }

    /** On a sphere the sight and the two radii make a plane triangle. */
    @Test
    void findsTheRefractionOnASphere() {
        double radius = 6_380_000;
        TestNet net = new TestNet(1, 0)
                .point("A", 0, 0, 1000, "FFF")
                .point("B", 6000, 8000, 1700, "AFA")
                .point("C", -9000, 2000, 400, "FFA");
        Stream.of("AB", "BA", "AC", "CA", "BC")
                .forEach(ends -> Stream.of(ObservationType.ZENITH_ANGLE, ObservationType.SLOPE_DISTANCE)
                        .forEach(type -> net.observe(type, ends.substring(0, 1), ends.substring(1))));
        net.observations().map(Sight.class::cast).forEach(sight -> {
            double[] from = net.truth.get(sight.getFrom());
            double[] to = net.truth.get(sight.getTo());
            double angle = Math.hypot(to[0] - from[0], to[1] - from[1]) / radius;
            Vector3D line = new Vector3D(
                    radius + to[2] + sight.getTargetHeight(),
                    new Vector3D(0, Math.PI / 2 - angle),
                    -(radius + from[2] + sight.getInstrumentHeight()),
                    Vector3D.PLUS_K);
            sight.setValue(
                    sight instanceof SlopeDistance
                            ? line.getNorm()
                            : Vector3D.angle(Vector3D.PLUS_K, line) - 0.21 * angle / 2);
        });
        ((LocalFrame) net.network.getFrame()).setEarthRadius(radius);
        net.network.getSettings().setEstimateRefraction(true);
        Result result = net.solve();
        net.assertAtTruth(result, 1e-5);
        assertEquals(0.21, result.values().get("refraction"), 1e-6);
    }

    @ParameterizedTest
    @EnumSource(names = {"DISTANCE", "ANGLE", "AZIMUTH"})
    void aFixedValueIsMetExactly(ObservationType type) {
        TestNet net = RandomNet.PLANE.build(5, 4, 1).setUp();
        Observation fixed =
                (type == ObservationType.ANGLE ? net.angle("P5", "P6", "P10") : net.observe(type, "P5", "P10")).last();
        fixed.setFixed(true);
        fixed.unsetSigma();
        net.point("P10").setX(net.point("P10").getX() + 2);
        Result result = net.solve();
        Function<Integer, double[]> at = point -> Axis.VALUES.stream()
                .mapToDouble(result.points().get(point).coordinates()::get)
                .toArray();
        assertEquals(
                fixed.getValue(),
                TestNet.value(type, at.apply(5), at.apply(10), at.apply(6), 0),
                type.isAngular() ? 1e-9 : 1e-7);
    }

    @Test
    void fixedValuesThatDecideEachOtherAreRefused() {
        TestNet net = RandomNet.PLANE.build(5, 4, 1).setUp();
        net.observe(ObservationType.DISTANCE, "P5", "P10").last().setFixed(true);
        net.observe(ObservationType.DISTANCE, "P10", "P5").last().setFixed(true);
        assertEquals(
                2,
                TestNet.finding(net.solve(), "conditions-dependent")
                        .observations()
                        .size());
    }
}
