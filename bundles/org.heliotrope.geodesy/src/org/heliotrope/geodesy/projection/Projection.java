package org.heliotrope.geodesy.projection;

import java.util.Map;
import org.heliotrope.geodesy.problem.Unusable;

/** A map grid: north and east in metres, whatever its own axes and unit, and longitudes from Greenwich. Where there is no image, numbers are NaN. */
public final class Projection {
    private final Formula formula;
    private final double meridian;
    private final double falseNorth;
    private final double falseEast;

    /** @param given in metres and radians, with the longitude from the prime meridian */
    public Projection(String method, Spheroid earth, double primeMeridian, Map<Parameter, Double> given) {
        Values values = new Values(given);
        formula = Methods.formula(method, earth, values);
        meridian = primeMeridian + values.get(Parameter.LONGITUDE);
        double sign = Methods.countsSouth(method) ? -1 : 1;
        falseNorth = sign * values.or(Parameter.NORTHING, 0);
        falseEast = sign * values.or(Parameter.EASTING, 0);
        values.requireAllRead();
        if (!Double.isFinite(formula.forward(0.5, 0.01)[0])) {
            throw new Unusable("parameter.impossible");
        }
    }

    /** North and east. */
    public double[] toPlane(double latitude, double longitude) {
        double[] plane = formula.forward(latitude, Math.IEEEremainder(longitude - meridian, 2 * Math.PI));
        return new double[] {plane[0] + falseNorth, plane[1] + falseEast};
    }

    /** Latitude and longitude. */
    public double[] toEarth(double north, double east) {
        if (Double.isNaN(north + east)) {
            return new double[] {Double.NaN, Double.NaN};
        }
        double[] place = formula.inverse(north - falseNorth, east - falseEast);
        return new double[] {place[0], Math.IEEEremainder(place[1] + meridian, 2 * Math.PI)};
    }
}
