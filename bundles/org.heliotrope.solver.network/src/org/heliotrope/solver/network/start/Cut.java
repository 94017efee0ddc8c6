package org.heliotrope.solver.network.start;

import java.util.List;
import java.util.stream.DoubleStream;

/**
 * Where two loci meet: in one place or two.
 *
 * @param strength the sine of the angle at which they cross
 */
record Cut(List<Position> places, double strength) {
    private static final Cut NONE = new Cut(List.of(), 0);

    /** A polar point, an intersection, an arc section or a resection, according to the loci. */
    static Cut of(Locus first, Locus second) {
        if (first instanceof Locus.Bearing bearing) {
            return second instanceof Locus.Bearing other
                    ? ofLines(bearing, other)
                    : ofLineAndCircle(bearing, (Locus.Circular) second);
        }
        return second instanceof Locus.Bearing
                ? of(second, first)
                : ofCircles((Locus.Circular) first, (Locus.Circular) second);
    }

    private static Cut ofLines(Locus.Bearing first, Locus.Bearing second) {
        double sine = first.unit().cross(second.unit());
        Position base = second.anchor().minus(first.anchor());
        double along = base.cross(second.unit()) / sine;
        boolean ahead = along > 0 && base.cross(first.unit()) / sine > 0 && Double.isFinite(along);
        return ahead ? new Cut(List.of(first.anchor().plus(first.unit().times(along))), Math.abs(sine)) : NONE;
    }

    private static Cut ofLineAndCircle(Locus.Bearing line, Locus.Circular circle) {
        Position toCentre = circle.centre().minus(line.anchor());
        double foot = toCentre.dot(line.unit());
        double offset = toCentre.cross(line.unit());
        double half = Math.sqrt((circle.radius() - offset) * (circle.radius() + offset));
        List<Position> places = DoubleStream.of(foot + half, foot - half)
                .filter(along -> along > 1e-6 * half)
                .mapToObj(along -> line.anchor().plus(line.unit().times(along)))
                .toList();
        return places.isEmpty() ? NONE : new Cut(places, half / circle.radius());
    }

    private static Cut ofCircles(Locus.Circular first, Locus.Circular second) {
        Position base = second.centre().minus(first.centre());
        double length = base.length();
        double along = (length + (first.radius() - second.radius()) * (first.radius() + second.radius()) / length) / 2;
        double half = Math.sqrt((first.radius() - along) * (first.radius() + along));
        if (!Double.isFinite(half)) {
            return NONE;
        }
        Position foot = first.centre().plus(base.times(along / length));
        Position across = base.turnedRight().times(half / length);
        return new Cut(
                List.of(foot.plus(across), foot.minus(across)), half * length / (first.radius() * second.radius()));
    }
}
