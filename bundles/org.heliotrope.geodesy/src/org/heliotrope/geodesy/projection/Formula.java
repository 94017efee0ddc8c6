package org.heliotrope.geodesy.projection;

/** One projection without its false origin. Longitudes count from its central meridian; where there is no image, numbers are NaN. */
interface Formula {
    /** North and east. */
    double[] forward(double latitude, double longitude);

    /** Latitude and longitude. */
    double[] inverse(double north, double east);
}
