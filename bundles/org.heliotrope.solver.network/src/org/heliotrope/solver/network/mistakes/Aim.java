package org.heliotrope.solver.network.mistakes;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.heliotrope.geodesy.Angles;
import org.heliotrope.model.snapshot.ObservationType;
import org.heliotrope.model.snapshot.Triple;
import org.heliotrope.solver.network.diagnosis.Evidence;
import org.heliotrope.solver.network.equations.EquationContext;
import org.heliotrope.solver.network.equations.Horizon;
import org.heliotrope.solver.network.shots.Shot;

/** Where a shot points at the estimate, whatever its target is called. */
final class Aim {
    /** A shot may miss its point by so many metres and this share of its length, since a start is rough. */
    private static final double METRES = 0.15;

    private static final double SHARE = 0.012;

    /** The same where it has only a direction or only a length, which more points would fit by chance. */
    private static final double SHARE_OF_ONE = 0.001;

    private final Evidence evidence;
    private final Shot shot;
    private final Triple station;
    private final double azimuth;
    private final double length;

    Aim(Evidence evidence, Shot shot) {
        this.evidence = evidence;
        this.shot = shot;
        station = evidence.place(shot.station());
        length = shot.planLength();
        Optional<Integer> angle = shot.observations(ObservationType::isHorizontalAngle).stream()
                .filter(evidence.selection()::isUsed)
                .findFirst();
        azimuth = angle.isEmpty()
                ? Double.NaN
                : azimuthTo(evidence.place(shot.target()))
                        - new EquationContext(evidence.selection(), evidence.estimate()).misclosure(angle.get());
    }

    static double distance(Triple a, Triple b) {
        double dx = b.x() - a.x();
        double dy = b.y() - a.y();
        return Math.sqrt(dx * dx + dy * dy);
    }

    /** Whether two lengths are the same, as far as a start can tell. */
    static boolean areAlike(double measured, double other) {
        return Math.abs(measured - other) < METRES + SHARE / 2 * measured;
    }

    /** Whether two shots may be the same line from its two ends. */
    static boolean areReciprocal(Shot out, Shot back) {
        return Math.abs(out.planLength() - back.planLength()) < 0.03 + 1e-4 * out.planLength();
    }

    /** Whether two shots end in one place. */
    boolean meets(Aim other) {
        Horizon horizon = Horizon.of(evidence.network().frame());
        double north = other.length * Math.cos(other.azimuth);
        double east = other.length * Math.sin(other.azimuth);
        return miss(new Triple(
                        other.station.x() + horizon.x(north, east),
                        other.station.y() + horizon.y(north, east),
                        Double.NaN))
                < 1;
    }

    boolean hits(String point) {
        return miss(evidence.place(point)) < 1;
    }

    /** The other points that it hits, the nearest first. */
    List<String> otherPoints() {
        List<String> hit = new ArrayList<>();
        for (int point = 0; point < evidence.selection().pointCount(); point++) {
            String name = evidence.selection().point(point).name();
            if (evidence.selection().hasPosition(point)
                    && miss(evidence.estimate().place(point)) < 1
                    && !name.equals(shot.target())
                    && !name.equals(shot.station())) {
                hit.add(name);
            }
        }
        hit.sort(Comparator.comparingDouble(name -> miss(evidence.place(name))));
        return hit;
    }

    /** As a share of what is tolerated; NaN if that cannot be told. */
    private double miss(Triple place) {
        double distance = distance(station, place);
        double along = distance - length;
        if (Math.abs(along) > METRES + SHARE * length) {
            return Double.POSITIVE_INFINITY;
        }
        double across = distance * Angles.signed(azimuthTo(place) - azimuth);
        if (Double.isNaN(along) || Double.isNaN(across)) {
            return Math.abs(Double.isNaN(along) ? across : along) / (METRES + SHARE_OF_ONE * distance);
        }
        return Math.hypot(along, across) / (METRES + SHARE * distance);
    }

    private double azimuthTo(Triple place) {
        Horizon horizon = Horizon.of(evidence.network().frame());
        double dx = place.x() - station.x();
        double dy = place.y() - station.y();
        return Math.atan2(horizon.east(dx, dy), horizon.north(dx, dy));
    }
}
