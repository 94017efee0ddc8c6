package org.heliotrope.solver.network.levelling;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.heliotrope.model.Axis;
import org.heliotrope.model.reduction.Levelling;
import org.heliotrope.model.reduction.Reduction;
import org.heliotrope.model.snapshot.ObservationData;
import org.heliotrope.model.snapshot.Snapshot;
import org.heliotrope.model.snapshot.Triple;
import org.heliotrope.solver.PointResult;
import org.heliotrope.solver.network.reliability.Evaluation;
import org.heliotrope.solver.network.selection.Selection;

/** The heights of the turning points within the adjusted sections, as they would be had each been an unknown. */
public final class TurningPoints {
    private TurningPoints() {}

    /** With t the share of the run before it, a point's height is (1 − t) A + t B plus its own measurement, of variance t (1 − t) σ². */
    public static List<PointResult> of(Evaluation evaluation) {
        Selection selection = evaluation.design.selection();
        Snapshot network = selection.network();
        List<PointResult> points = new ArrayList<>();
        for (Levelling.TurningPoint turning : Reduction.of(network).levelling().turningPoints()) {
            int index = turning.observation();
            if (!selection.isUsed(index)) {
                continue;
            }
            ObservationData run = selection.observation(index);
            int from = selection.topology().from(index);
            int to = selection.topology().to(index);
            double t = turning.share();
            double start = evaluation.estimate.coordinate(from, Axis.Z);
            double residual = evaluation.estimate.coordinate(to, Axis.Z) - start - run.value();
            int a = evaluation.design.unknowns().of(from, Axis.Z);
            int b = evaluation.design.unknowns().of(to, Axis.Z);
            double cofactor = (1 - t) * (1 - t) * evaluation.cofactors.get(a, a)
                    + 2 * t * (1 - t) * evaluation.cofactors.get(a, b)
                    + t * t * evaluation.cofactors.get(b, b)
                    + t * (1 - t) * run.sigma() * run.sigma();
            double sigma = evaluation.statistics.precisionScale() * Math.sqrt(Math.max(0, cofactor));
            points.add(new PointResult(
                    network.indexOf(turning.name()),
                    height(start + turning.rise() + t * residual),
                    height(sigma),
                    Optional.empty()));
        }
        return points;
    }

    private static Triple height(double z) {
        return new Triple(Double.NaN, Double.NaN, z);
    }
}
