package org.heliotrope.model.file;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.heliotrope.model.Network;
import org.heliotrope.model.Observation;
import org.heliotrope.model.ObservationGroup;
import org.heliotrope.model.Setup;
import org.heliotrope.model.access.ObservationEdits;
import org.heliotrope.model.access.Setups;
import org.heliotrope.model.edit.Edit;
import org.heliotrope.model.snapshot.ObservationType;

/** Brings a network of format version 1 up to date. */
final class Version1 {
    private Version1() {}

    /** Heights move from the readings to their set-ups and targets. Each reading still counts on its own, so no result changes. */
    static void migrate(Network network) {
        for (ObservationGroup group : network.getGroups()) {
            if (group instanceof Setup setup && isFieldWork(setup)) {
                Setups.gather(new Edit(network), setup, sight -> 0);
                setup.setIndependent(setup.getStation() != null);
            }
        }
    }

    /** A plain list of directions and distances gains nothing from targets. */
    private static boolean isFieldWork(Setup setup) {
        Set<List<Object>> seen = new HashSet<>();
        for (Observation reading : setup.getObservations()) {
            boolean isRepeated = setup.getSource() != null
                    && !seen.add(List.of(reading.eClass(), ObservationEdits.pointsOf(reading)));
            if (isRepeated || ObservationType.of(reading).isSpatial()) {
                return true;
            }
        }
        return false;
    }
}
