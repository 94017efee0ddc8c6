package org.heliotrope.solver.network;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.heliotrope.model.Axis;
import org.heliotrope.model.LocalFrame;
import org.heliotrope.model.ModelFactory;
import org.heliotrope.model.Observation;
import org.heliotrope.model.Point;
import org.heliotrope.model.Role;
import org.heliotrope.model.access.Frames;
import org.heliotrope.model.access.Networks;
import org.heliotrope.model.access.Points;
import org.heliotrope.model.snapshot.ObservationType;
import org.heliotrope.solver.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** On a round earth, a net keeps the free motions that it has on a flat one. The job's lengths are some 400 ppm off its control, to tempt it. */
class WeakDatumTest {
    private static final double NORTH = 5_400_000;
    private static final double EAST = 500_000;

    /** @param roles of A, B, C and D: in plan, and in height; a point with any but the role unknown has its true coordinates */
    private static FieldJob job(String frame, String roles) {
        FieldJob job = new FieldJob(1, 0).observeAll(1);
        if (frame.equals("sphere")) {
            ((LocalFrame) job.network.getFrame()).setEarthRadius(6_371_000);
        } else if (!frame.equals("flat")) {
            job.network.setFrame(Frames.earthFrame(frame));
        }
        double stretch = frame.startsWith("EPSG") ? 1 : 1.0004;
        for (int p = 0; p < 4; p++) {
            Point point = job.network.getPoints().get(p);
            double[] place = job.truth.get(point.getName());
            double[] given = {NORTH + stretch * place[0], EAST + stretch * place[1], place[2]};
            for (Axis axis : Axis.VALUES) {
                Role role = List.of(Role.UNKNOWN, Role.FIXED, Role.DATUM)
                        .get("?FD".indexOf(roles.split(" ")[p].charAt(axis == Axis.Z ? 1 : 0)));
                point.eSet(Points.roleAttribute(axis), role);
                point.eSet(Points.coordinateAttribute(axis), given[axis.ordinal()]);
                if (role == Role.UNKNOWN) {
                    point.eUnset(Points.coordinateAttribute(axis));
                }
            }
        }
        return job;
    }

    private static double rise(Result result, String from, String to) {
        return FieldJob.point(result, to).coordinates().z()
                - FieldJob.point(result, from).coordinates().z();
    }

    @ParameterizedTest
    @ValueSource(strings = {"flat", "sphere", "EPSG:25832"})
    void theHeightOfANetOnPlaneControlIsHeld(String frame) {
        Result result = job(frame, "F? F? F? ??").solve();
        assertEquals(1, result.statistics().orElseThrow().datumDefect());
        assertEquals(0, FieldJob.point(result, "A").coordinates().z(), 0.05);
        assertEquals(4, rise(result, "A", "E"), 0.01);
        assertTrue(TestNet.finding(result, "datum-assumed").message().startsWith("No height is given"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"flat", "sphere", "EPSG:25832"})
    void controlMayHaveOnlyAPositionOrOnlyAHeight(String frame) {
        Result result = job(frame, "F? F? ?? ?F").solve();
        assertEquals(0, result.statistics().orElseThrow().datumDefect());
        assertEquals(104, FieldJob.point(result, "E").coordinates().z(), 0.01);
        assertEquals(NORTH + 135, FieldJob.point(result, "D").coordinates().x(), 0.1);
    }

    @ParameterizedTest
    @CsvSource({
        "sphere, DD DD DD DD, 4",
        "EPSG:25832, DD DD DD DD, 4",
        "EPSG:25832, FF D? ?? ??, 1",
        "EPSG:25832, DF D? D? ??, 3"
    })
    void aFreeNetHasTheDefectOfAFlatOne(String frame, String roles, int defect) {
        Result result = job(frame, roles).solve();
        assertEquals(defect, result.statistics().orElseThrow().datumDefect());
        assertEquals(NORTH + 60, FieldJob.point(result, "E").coordinates().x(), 0.1);
        assertEquals(104, FieldJob.point(result, "E").coordinates().z(), 0.01);
    }

    @Test
    void aFreeNetWithAnAzimuthDoesNotWanderToWhereTheMeridiansSuitIt() {
        FieldJob job = job("EPSG:25832", "DD DD DD DD");
        for (String[] ends : new String[][] {{"A", "D"}, {"B", "C"}}) {
            Observation azimuth = Networks.observation(ObservationType.AZIMUTH, ends[0], ends[1]);
            azimuth.setValue(FieldJob.polar(job.truth.get(ends[0]), job.truth.get(ends[1]))[0]
                    + (ends[0].equals("A") ? 2 * FieldJob.SECOND : 0));
            azimuth.setSigma(FieldJob.SECOND);
            job.network.getGroups().add(ModelFactory.eINSTANCE.createCluster());
            job.network
                    .getGroups()
                    .get(job.network.getGroups().size() - 1)
                    .getObservations()
                    .add(azimuth);
        }
        Result result = job.solve();
        assertEquals(3, result.statistics().orElseThrow().datumDefect());
        assertEquals(NORTH + 60, FieldJob.point(result, "E").coordinates().x(), 0.1);
    }
}
