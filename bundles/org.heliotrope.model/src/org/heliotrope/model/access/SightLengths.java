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

    /** The first of each kind on a line. */
    private static final class Measured {
        private double horizontal = Double.NaN;
        private double slope = Double.NaN;
        private double zenith = Double.NaN;
    }

    private static final Measured NOTHING = new Measured();

    private final Map<List<String>, Measured> lines = new HashMap<>();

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
        Measured line = lines.getOrDefault(ends(station, target), NOTHING);
        double zenith = line.zenith;
        if (Double.isNaN(zenith)) {
            zenith = computed.horizontal > 0 ? Math.atan2(computed.horizontal, computed.rise) : Math.PI / 2;
        }
        double sine = Math.abs(Math.sin(zenith));
        double slope = known(line.slope, known(line.horizontal, computed.horizontal) / sine);
        return new Leg(known(line.horizontal, slope * sine), slope * Math.abs(Math.cos(zenith)));
    }

    private static double known(double first, double otherwise) {
        return Double.isNaN(first) ? otherwise : first;
    }

    private static List<String> ends(String a, String b) {
        return a.compareTo(b) < 0 ? List.of(a, b) : List.of(b, a);
    }

    private void note(Observation observation) {
        if (observation instanceof Distance) {
            Measured line = lineOf(observation);
            line.horizontal = known(line.horizontal, observation.getValue());
        } else if (observation instanceof SlopeDistance) {
            Measured line = lineOf(observation);
            line.slope = known(line.slope, observation.getValue());
        } else if (observation instanceof ZenithAngle) {
            Measured line = lineOf(observation);
            line.zenith = known(line.zenith, observation.getValue());
        }
    }

    private Measured lineOf(Observation observation) {
        return lines.computeIfAbsent(ends(observation.getFrom(), observation.getTo()), any -> new Measured());
    }
}
