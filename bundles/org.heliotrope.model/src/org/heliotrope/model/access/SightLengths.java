package org.heliotrope.model.access;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.heliotrope.model.Distance;
import org.heliotrope.model.Network;
import org.heliotrope.model.Observation;
import org.heliotrope.model.ObservationGroup;
import org.heliotrope.model.SlopeDistance;
import org.heliotrope.model.ZenithAngle;

/** How long and how steep the sights of a network are, as far as they were measured. */
public final class SightLengths {
    /** A sight from either end. NaN marks what is not known. */
    public record Leg(double horizontal, double rise) {
        public double slope() {
            return Math.hypot(horizontal, rise);
        }
    }

    private final Map<List<String>, Double> horizontals = new HashMap<>();
    private final Map<List<String>, Double> slopes = new HashMap<>();
    private final Map<List<String>, Double> zeniths = new HashMap<>();

    public SightLengths(Network network) {
        for (ObservationGroup group : network.getGroups()) {
            for (Observation observation : group.getObservations()) {
                if (observation.getValue() > 0 && observation.getTo() != null) {
                    note(observation);
                }
            }
        }
    }

    /** @param computed the sight as coordinates give it, for whatever was not measured */
    public Leg between(String station, String target, Leg computed) {
        List<String> ends = ends(station, target);
        double zenith = zeniths.getOrDefault(
                ends, computed.horizontal > 0 ? Math.atan2(computed.horizontal, computed.rise) : Math.PI / 2);
        double slope = slopes.getOrDefault(
                ends, horizontals.getOrDefault(ends, computed.horizontal) / Math.abs(Math.sin(zenith)));
        return new Leg(
                horizontals.getOrDefault(ends, slope * Math.abs(Math.sin(zenith))), slope * Math.abs(Math.cos(zenith)));
    }

    private static List<String> ends(String a, String b) {
        return a.compareTo(b) < 0 ? List.of(a, b) : List.of(b, a);
    }

    private void note(Observation observation) {
        List<String> line = ends(observation.getFrom(), observation.getTo());
        if (observation instanceof Distance) {
            horizontals.putIfAbsent(line, observation.getValue());
        } else if (observation instanceof SlopeDistance) {
            slopes.putIfAbsent(line, observation.getValue());
        } else if (observation instanceof ZenithAngle) {
            zeniths.putIfAbsent(line, observation.getValue());
        }
    }
}
