package org.heliotrope.model.access;

import java.util.Optional;
import org.heliotrope.model.Covariance;
import org.heliotrope.model.ModelFactory;
import org.heliotrope.model.ObservationGroup;
import org.heliotrope.model.snapshot.BandMatrix;

/** Reads and writes a group's covariance as a matrix. */
public final class Groups {
    private Groups() {}

    public static Optional<BandMatrix> covariance(ObservationGroup group) {
        Covariance stored = group.getCovariance();
        if (stored == null) {
            return Optional.empty();
        }
        return Optional.of(new BandMatrix(group.getObservations().size(), stored.getBand(), stored.getValues()));
    }

    public static void setCovariance(ObservationGroup group, BandMatrix matrix) {
        Covariance covariance = ModelFactory.eINSTANCE.createCovariance();
        covariance.setBand(matrix.band());
        covariance.setValues(matrix.values());
        group.setCovariance(covariance);
    }
}
