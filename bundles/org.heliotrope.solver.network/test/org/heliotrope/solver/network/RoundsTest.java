package org.heliotrope.solver.network;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.heliotrope.model.Axis;
import org.heliotrope.model.ModelPackage;
import org.heliotrope.model.Observation;
import org.heliotrope.model.Setup;
import org.heliotrope.model.Sight;
import org.heliotrope.model.access.Regrouping;
import org.heliotrope.model.access.Setups;
import org.heliotrope.model.edit.Edit;
import org.heliotrope.model.finding.Finding;
import org.heliotrope.model.reduction.ReducedSetup;
import org.heliotrope.model.reduction.Reduction;
import org.heliotrope.model.reduction.Scatter;
import org.heliotrope.model.snapshot.ObservationData;
import org.heliotrope.model.snapshot.ObservationType;
import org.heliotrope.model.snapshot.Snapshot;
import org.heliotrope.solver.Options;
import org.heliotrope.solver.Progress;
import org.heliotrope.solver.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the rounds of a set-up show, on jobs whose faults are known. */
class RoundsTest {
    @ParameterizedTest
    @CsvSource({"true,0", "false,0", "true,0.5", "false,0.5"})
    void roundsFacesAndTheirErrorsAreFoundUnmarked(boolean hasLines, double circleStep) {
        FieldJob job = new FieldJob(1, 0);
        job.circleStep = circleStep;
        job.observeAll(3);
        if (!hasLines) {
            job.book.forEach(line -> line.readings().forEach(reading -> reading.setLine(0)));
        }
        Result result = job.solve();
        assertEquals(48, result.observations().size());
        assertAtTruth(job, result);
        for (ReducedSetup setup : Reduction.of(result.network()).setups()) {
            assertEquals(3, setup.rounds());
            assertEquals(FieldJob.COLLIMATION, setup.collimation(), 1e-8);
            assertEquals(FieldJob.INDEX_ERROR, setup.indexError(), 1e-10);
        }
    }

    @ParameterizedTest
    @CsvSource({"0,0.0005", "1,0.0005", "2,0.05", "0,1.2"})
    void aStrayIsNamedByRoundFaceAndLineAndLeftOut(int reading, double error) {
        FieldJob job = new FieldJob(2, 0).observeAll(3);
        Observation stray = job.line("C", "D", 2, true).readings().get(reading);
        stray.setValue(stray.getValue() + error);
        Result result = job.solve();
        Finding finding = TestNet.finding(result, "stray-pointing");
        assertTrue(
                finding.message()
                        .contains("At C, the pointing to D in round 2, face II (line " + stray.getLine() + ")"),
                finding.message());
        assertEquals(1, finding.observations().size());
        assertAtTruth(job, result);
    }

    @Test
    void ofTwoPointingsThatDisagreeNeitherIsBlamed() {
        FieldJob job = new FieldJob(3, 0).observeAll(1);
        Observation distance = job.line("C", "D", 1, true).readings().get(2);
        distance.setValue(distance.getValue() + 0.05);
        Result result = job.solve();
        assertEquals(
                2, TestNet.finding(result, "pointings-disagree").observations().size());
        assertFalse(TestNet.codes(result).contains("stray-pointing"));
        assertEquals(49, result.observations().size());
    }

    @Test
    void theScatterOfManyRoundsIsThatOfTheMeanOfTwoFaces() {
        FieldJob job = new FieldJob(4, 1);
        job.setUp("A", 30, List.of("B", "C", "D", "E"));
        Scatter scatter = Reduction.of(Snapshot.of(job.network)).setups().get(0).scatter(ObservationType.DIRECTION);
        // ISO 17123-3 counts (rounds − 1)(targets − 1).
        assertEquals(29 * 3, scatter.freedom());
        assertEquals(FieldJob.POINTING / Math.sqrt(2), scatter.expected(), 1e-12);
        assertEquals(1, scatter.experimental() / scatter.expected(), 3 / Math.sqrt(2 * scatter.freedom()));
    }

    @Test
    void roundsThatScatterFarMoreThanTheInstrumentShouldAreSaidTo() {
        assertTrue(TestNet.codes(new FieldJob(5, 3).observeAll(6).solve()).contains("scatter-large"));
        assertFalse(TestNet.codes(new FieldJob(5, 1).observeAll(6).solve()).contains("scatter-large"));
    }

    @Test
    void oneEditMendsATargetHeightForAllItsReadings() {
        FieldJob job = new FieldJob(6, 0).observeAll(3);
        Sight first = (Sight) job.line("C", "E", 1, false).readings().get(1);
        first.getTarget().setHeight(1.8);
        assertTrue(job.solve().statistics().orElseThrow().sigma0Ratio() > 10);
        Sight other = (Sight) job.line("C", "E", 3, true).readings().get(2);
        Setups.setShared(
                new Edit(job.network), other, ModelPackage.Literals.SIGHT__TARGET_HEIGHT, FieldJob.TARGET_HEIGHT);
        assertAtTruth(job, job.solve());
    }

    @Test
    void onlyThePartOfAPrismConstantThatTheInstrumentLackedIsAdded() {
        FieldJob job = new FieldJob(7, 0).observeAll(2);
        for (FieldJob.Line line : job.book) {
            Sight distance = (Sight) line.readings().get(2);
            distance.setValue(distance.getValue() - 0.0169);
            distance.getTarget().setAppliedConstant(0.0175);
            distance.getTarget().setPrismConstant(0.0344);
        }
        assertAtTruth(job, job.solve());
    }

    @Test
    void roundsThatCountAloneAreWarnedOfAndReducedByTheFix() {
        FieldJob job = new FieldJob(8, 0).observeAll(2);
        job.network.getGroups().forEach(group -> ((Setup) group).setIndependent(true));
        Edit edit = new Edit(job.network);
        assertTrue(TestNet.codes(job.solve()).contains("rounds-unreduced"));
        Regrouping.reduceAll(edit);
        assertEquals(48, job.solve().observations().size());
        edit.undo();
        assertTrue(job.solve().findings().stream()
                .noneMatch(finding -> finding.code().equals("one-name-two-points")));
        assertEquals(
                3 * job.book.size(),
                job.solve().network().observations().stream()
                        .filter(ObservationData::enabled)
                        .count());
    }

    @Test
    void cornersAreHeldAgainstTheirToleranceAtNinetyFivePerCent() {
        FieldJob job = new FieldJob(9, 1).observeAll(2);
        Options options = new Options(Map.of("corners", "A;E", "tolerance", "1mm+10ppm"));
        Result result = new NetworkSolver().solve(Snapshot.of(job.network), options, Progress.NONE);
        // A is fixed, so the relative ellipse is that of E. 2.4477 is √χ²(2) at 95 %.
        double axis =
                2.4477 * FieldJob.point(result, "E").ellipse().orElseThrow().a();
        assertEquals(
                axis / (0.001 + 10e-6 * Math.hypot(60, 70)), result.values().get("tolerance_worst_ratio"), 1e-3);
        assertEquals(
                List.of("A", "E"), TestNet.finding(result, "tolerance-exceeded").points());
    }

    private static void assertAtTruth(FieldJob job, Result result) {
        job.truth.forEach((name, truth) -> {
            for (Axis axis : Axis.VALUES) {
                assertEquals(
                        truth[axis.ordinal()],
                        FieldJob.point(result, name).coordinates().get(axis),
                        1e-6,
                        name + axis);
            }
        });
    }

    @Test
    void aSwitchedOffPointingIsNoObservationOfItsOwn() {
        FieldJob job = new FieldJob(2, 0).observeAll(2);
        job.line("C", "D", 1, true).readings().forEach(reading -> reading.setEnabled(false));
        Snapshot network = job.solve().network();
        Reduction reduction = Reduction.of(network);
        int observations = 0;
        for (int index = 0; index < network.observations().size(); index++) {
            observations += reduction.isAbsorbed(index) || reduction.isSpare(index) ? 0 : 1;
        }
        assertEquals(48, observations);
    }
}
