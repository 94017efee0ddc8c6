package org.heliotrope.model.reduction;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.heliotrope.model.Network;
import org.heliotrope.model.Observation;
import org.heliotrope.model.ObservationGroup;
import org.heliotrope.model.Setup;
import org.heliotrope.model.access.ObservationEdits;
import org.heliotrope.model.access.Regrouping;
import org.heliotrope.model.finding.Finding;
import org.heliotrope.model.text.Code;

/** Notices rounds whose readings each count on their own though they are not another program's, so that the precision is too good. */
final class LooseRounds {
    private LooseRounds() {}

    static Optional<Finding> find(Network network) {
        Set<String> stations = new LinkedHashSet<>();
        Set<List<Object>> seen = new HashSet<>();
        String before = "";
        for (ObservationGroup group : network.getGroups()) {
            if (!(group instanceof Setup setup)
                    || !setup.isIndependent()
                    || setup.getStation() == null
                    || !Regrouping.isLoose(setup)) {
                continue;
            }
            if (!setup.getStation().equals(before)) {
                seen.clear();
                before = setup.getStation();
            }
            for (Observation reading : setup.getObservations()) {
                if (reading.isEnabled()
                        && !reading.isSetSigma()
                        && !seen.add(List.of(reading.eClass(), ObservationEdits.pointsOf(reading)))) {
                    stations.add(setup.getStation());
                }
            }
        }
        if (stations.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(Code.ROUNDS_UNREDUCED
                .warning(stations)
                .aboutPoints(stations)
                .withFix(Code.MESSAGES.phrase("fix.reduce"), Regrouping::reduceAll));
    }
}
