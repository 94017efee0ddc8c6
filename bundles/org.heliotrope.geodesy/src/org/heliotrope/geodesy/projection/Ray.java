package org.heliotrope.geodesy.projection;

/** The unit vector to a point of a sphere, in the horizon of a centre on the meridian 0. */
record Ray(double north, double east, double up) {
    static Ray of(double centre, double latitude, double longitude) {
        double inMeridian = Math.cos(latitude) * Math.cos(longitude);
        return new Ray(
                Math.sin(latitude) * Math.cos(centre) - inMeridian * Math.sin(centre),
                Math.cos(latitude) * Math.sin(longitude),
                Math.sin(latitude) * Math.sin(centre) + inMeridian * Math.cos(centre));
    }
}
