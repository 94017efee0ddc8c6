package org.heliotrope.solver.support;

import java.util.Arrays;
import org.heliotrope.geodesy.Angles;
import org.heliotrope.model.reduction.Reduction;
import org.heliotrope.model.snapshot.ObservationData;
import org.heliotrope.model.snapshot.Snapshot;
import org.heliotrope.solver.Result;

/** The residual of any reading, also of one that is no observation of its own: adjusted less observed. */
public final class Residuals {
    private final Snapshot network;
    private final Reduction reduction;
    private final double[] residuals;

    public Residuals(Result result) {
        network = result.network();
        reduction = Reduction.of(network);
        residuals = new double[network.observations().size()];
        Arrays.fill(residuals, Double.NaN);
        result.misfits().forEach((index, misfit) -> residuals[index] = misfit);
        result.observations().forEach(tested -> residuals[tested.index()] = tested.residual());
    }

    /** Of the observation at a position, used or not; NaN if the result does not place its points. */
    public double ofObservation(int index) {
        return residuals[index];
    }

    /** A pointing has that of its mean, less what it differs from the mean. A step of levelling has its share of its section's. */
    public double ofReading(int reading) {
        int index = reduction.observationOf(reading);
        if (reduction.readingsOf(index).size() == 1) {
            return residuals[index];
        }
        ObservationData merged = network.observations().get(index);
        if (Double.isNaN(reduction.reducedValue(reading))) {
            return residuals[index] * Math.pow(reduction.asRead().get(reading).sigma() / merged.sigma(), 2);
        }
        double offset = merged.value() - reduction.reducedValue(reading);
        return residuals[index] + (merged.type().isAngular() ? Angles.signed(offset) : offset);
    }
}
