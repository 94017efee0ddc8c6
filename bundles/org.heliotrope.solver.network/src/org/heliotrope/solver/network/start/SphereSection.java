package org.heliotrope.solver.network.start;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.heliotrope.model.Axis;
import org.heliotrope.solver.network.equations.Estimate;
import org.heliotrope.solver.network.selection.Selection;
import org.heliotrope.solver.network.selection.Topology;

/** Places a point from slope distances alone, if they or its known coordinates rule out the mirror image. */
final class SphereSection {
    private static final int MOST_SPHERES_CUT = 6;

    private record Sphere(Vector3D centre, double radius) {}

    private SphereSection() {}

    /** Fills in the missing coordinates of a point and says whether it could. */
    static boolean place(int point, Legs legs, Estimate estimate) {
        List<Sphere> spheres = new ArrayList<>();
        for (Legs.Leg leg : legs.at(point)) {
            Vector3D centre = at(estimate, leg.other(point))
                    .add(leg.from == point ? leg.slopeOffset : -leg.slopeOffset, Vector3D.PLUS_K);
            if (!centre.isNaN() && leg.slope > 0) {
                spheres.add(new Sphere(centre, leg.slope));
            }
        }
        Vector3D known = at(estimate, point);
        List<Vector3D> twins =
                Double.isNaN(known.getX() + known.getY()) ? strongestCut(spheres) : aboveAndBelow(known, spheres);
        if (twins.isEmpty()) {
            return false;
        }
        double first = misfit(twins.get(0), spheres, known.getZ());
        double second = misfit(twins.get(1), spheres, known.getZ());
        if (!isClear(first, second, spheres.get(0).radius)) {
            return false;
        }
        double[] found = twins.get(first < second ? 0 : 1).toArray();
        for (Axis axis : Selection.AXES) {
            if (Double.isNaN(estimate.coordinate(point, axis))) {
                estimate.coordinates()[Topology.component(point, axis)] = found[axis.ordinal()];
            }
        }
        return true;
    }

    /** Whether one of two mirror images fits clearly better, given their misfits and the length of a sight. */
    static boolean isClear(double first, double second, double length) {
        return Math.max(first, second) >= 3 * Math.min(first, second) + 1e-3 * length;
    }

    private static Vector3D at(Estimate estimate, int point) {
        return new Vector3D(Arrays.copyOfRange(estimate.coordinates(), 3 * point, 3 * point + 3));
    }

    /** Uses the steepest sight, which tells the height best. */
    private static List<Vector3D> aboveAndBelow(Vector3D plan, List<Sphere> spheres) {
        List<Vector3D> best = List.of();
        double steepest = 0;
        for (Sphere sphere : spheres) {
            Vector3D level = new Vector3D(plan.getX(), plan.getY(), sphere.centre.getZ());
            double rise = Math.sqrt(sphere.radius * sphere.radius - level.distanceSq(sphere.centre));
            if (rise / sphere.radius > steepest) {
                steepest = rise / sphere.radius;
                best = List.of(level.add(rise, Vector3D.PLUS_K), level.subtract(rise, Vector3D.PLUS_K));
            }
        }
        return best;
    }

    /** Uses the three centres that span the largest triangle. */
    private static List<Vector3D> strongestCut(List<Sphere> spheres) {
        List<Vector3D> best = List.of();
        double largest = 0;
        for (int i = 2; i < Math.min(spheres.size(), MOST_SPHERES_CUT); i++) {
            for (int j = 1; j < i; j++) {
                Sphere origin = spheres.get(0);
                Vector3D a = spheres.get(j).centre.subtract(origin.centre);
                Vector3D b = spheres.get(i).centre.subtract(origin.centre);
                Vector3D normal = a.crossProduct(b);
                double alongA = (a.getNormSq() + Math.pow(origin.radius, 2) - Math.pow(spheres.get(j).radius, 2)) / 2;
                double alongB = (b.getNormSq() + Math.pow(origin.radius, 2) - Math.pow(spheres.get(i).radius, 2)) / 2;
                Vector3D foot = new Vector3D(alongA, b.crossProduct(normal), alongB, normal.crossProduct(a))
                        .scalarMultiply(1 / normal.getNormSq());
                double height = Math.sqrt(Math.pow(origin.radius, 2) - foot.getNormSq()) / normal.getNorm();
                if (Double.isFinite(height) && normal.getNorm() > largest) {
                    largest = normal.getNorm();
                    best = List.of(
                            origin.centre.add(foot).add(height, normal),
                            origin.centre.add(foot).subtract(height, normal));
                }
            }
        }
        return best;
    }

    private static double misfit(Vector3D place, List<Sphere> spheres, double knownHeight) {
        return spheres.stream()
                        .mapToDouble(sphere -> Math.abs(place.distance(sphere.centre) - sphere.radius))
                        .sum()
                + (Double.isNaN(knownHeight) ? 0 : Math.abs(place.getZ() - knownHeight));
    }
}
