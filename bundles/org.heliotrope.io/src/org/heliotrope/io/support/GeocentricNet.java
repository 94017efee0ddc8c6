package org.heliotrope.io.support;

import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.heliotrope.io.Transfer;
import org.heliotrope.model.Axis;
import org.heliotrope.model.Cluster;
import org.heliotrope.model.Point;
import org.heliotrope.model.Role;
import org.heliotrope.model.SigmaUsed;
import org.heliotrope.model.access.Frames;
import org.heliotrope.model.access.Points;
import org.heliotrope.model.finding.Origin;
import org.heliotrope.model.snapshot.ObservationType;
import org.heliotrope.model.snapshot.Triple;

/** Builds a net of GNSS vectors and positions from a file that names no coordinate system. */
public final class GeocentricNet {
    /** No mark is nearer to the earth's centre, or farther from it. */
    private static final double LEAST_RADIUS = 6.3e6;

    private static final double GREATEST_RADIUS = 6.4e6;

    public final Assembly assembly;

    public GeocentricNet(Transfer transfer) {
        assembly = new Assembly(transfer);
        assembly.network.setFrame(Frames.earthFrame("geocentric grs80"));
        // A solution has no redundancy of its own from which its precision could be estimated again.
        assembly.network.getSettings().setSigmaUsed(SigmaUsed.APRIORI);
    }

    public static boolean isOnEarth(Vector3D place) {
        return place.getNorm() > LEAST_RADIUS && place.getNorm() < GREATEST_RADIUS;
    }

    /** A point that is there already keeps its coordinates and its role. */
    public Point declare(String name, Vector3D place, Role role, Origin origin) {
        Point point = assembly.point(name, origin);
        if (!point.isSetX()) {
            assembly.locate(point, new Triple(place.getX(), place.getY(), place.getZ()), origin);
            for (Axis axis : Axis.VALUES) {
                point.eSet(Points.roleAttribute(axis), role);
            }
        }
        return point;
    }

    public void addVector(Cluster group, String from, String to, Vector3D vector, Origin origin) {
        for (Axis axis : Axis.VALUES) {
            assembly.add(group, ObservationType.vector(axis), from, to, origin)
                    .setValue(vector.toArray()[axis.ordinal()]);
        }
    }

    public void addPosition(Cluster group, String name, Vector3D place, Origin origin) {
        for (Axis axis : Axis.VALUES) {
            assembly.add(group, ObservationType.coordinate(axis), name, "", origin)
                    .setValue(place.toArray()[axis.ordinal()]);
        }
    }
}
