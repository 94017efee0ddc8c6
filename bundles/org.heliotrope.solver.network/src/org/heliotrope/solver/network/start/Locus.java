package org.heliotrope.solver.network.start;

import org.heliotrope.geodesy.Angles;

/** A curve to which one observation confines a point. */
sealed interface Locus {
    /** How far a place is from fitting, in radians or as a share of the distance. */
    double misfit(Position place);

    /** A known point that the curve starts at, runs through or circles. */
    Position anchor();

    /** A sight of known azimuth from a known point. */
    record Bearing(Position anchor, double azimuth) implements Locus {
        Position unit() {
            return Position.polar(azimuth, 1);
        }

        @Override
        public double misfit(Position place) {
            return Angles.signed(anchor.azimuthTo(place) - azimuth);
        }
    }

    /** A locus that is a circle or a part of one. */
    sealed interface Circular extends Locus {
        Position centre();

        double radius();
    }

    /** A distance from a known point. */
    record Range(Position centre, double radius) implements Circular {
        @Override
        public Position anchor() {
            return centre;
        }

        @Override
        public double misfit(Position place) {
            return centre.distanceTo(place) / radius - 1;
        }
    }

    /** The arc from which two known points are seen under an angle, clockwise from the anchor to the other. */
    record Subtense(Position anchor, Position other, double angle) implements Circular {
        /** A straight angle gives a straight line, for which a very large circle stands in. */
        private double sine() {
            return Math.copySign(Math.max(1e-6, Math.abs(Math.sin(angle))), Math.sin(angle));
        }

        @Override
        public Position centre() {
            Position half = other.minus(anchor).times(0.5);
            return anchor.plus(half).plus(half.turnedRight().times(Math.cos(angle) / sine()));
        }

        @Override
        public double radius() {
            return centre().distanceTo(anchor);
        }

        @Override
        public double misfit(Position place) {
            boolean onTarget =
                    Math.min(place.distanceTo(anchor), place.distanceTo(other)) < 1e-4 * anchor.distanceTo(other);
            return onTarget ? Math.PI : Angles.signed(place.azimuthTo(other) - place.azimuthTo(anchor) - angle);
        }
    }
}
