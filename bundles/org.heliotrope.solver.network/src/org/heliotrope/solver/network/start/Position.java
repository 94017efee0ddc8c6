package org.heliotrope.solver.network.start;

/** A place or a vector in the plane, with azimuths counted clockwise from north. */
record Position(double north, double east) {
    static final Position ORIGIN = new Position(0, 0);

    static Position polar(double azimuth, double length) {
        return new Position(length * Math.cos(azimuth), length * Math.sin(azimuth));
    }

    Position plus(Position other) {
        return new Position(north + other.north, east + other.east);
    }

    Position minus(Position other) {
        return new Position(north - other.north, east - other.east);
    }

    Position times(double factor) {
        return new Position(north * factor, east * factor);
    }

    /** The product as complex numbers: turned by the other's azimuth and scaled by its length. */
    Position times(Position other) {
        return new Position(north * other.north - east * other.east, north * other.east + east * other.north);
    }

    Position mirrored() {
        return new Position(north, -east);
    }

    Position turnedRight() {
        return new Position(-east, north);
    }

    double dot(Position other) {
        return north * other.north + east * other.east;
    }

    double cross(Position other) {
        return north * other.east - east * other.north;
    }

    double length() {
        return Math.sqrt(dot(this));
    }

    double distanceTo(Position other) {
        return other.minus(this).length();
    }

    double azimuthTo(Position other) {
        return Math.atan2(other.east - east, other.north - north);
    }
}
