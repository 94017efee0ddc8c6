package org.heliotrope.model.access;

import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.heliotrope.geodesy.Angles;
import org.heliotrope.geodesy.Axes;
import org.heliotrope.geodesy.CoordinateSystem;
import org.heliotrope.geodesy.Geodetic;
import org.heliotrope.geodesy.internal.Stereographic;
import org.heliotrope.model.Axis;
import org.heliotrope.model.EarthFrame;
import org.heliotrope.model.Frame;
import org.heliotrope.model.Height;
import org.heliotrope.model.Location;
import org.heliotrope.model.ModelFactory;
import org.heliotrope.model.ModelPackage;
import org.heliotrope.model.Network;
import org.heliotrope.model.Point;
import org.heliotrope.model.Surface;
import org.heliotrope.model.edit.Edit;
import org.heliotrope.model.snapshot.EarthData;
import org.heliotrope.model.snapshot.ObservationType;
import org.heliotrope.model.snapshot.Triple;

/** Reads and changes the frame of a network. */
public final class Frames {
    /** Of the earth, in metres, where a frame gives none. */
    public static final double MEAN_RADIUS = 6_371_000;

    /** The centre of a fitted plane is rounded to this, so that the map stays put while points are added. */
    private static final double CENTRE_STEP = 0.25 * Angles.DEGREE;

    private Frames() {}

    /** The text that names the coordinate system; empty for a local frame. */
    public static String system(Network network) {
        return network.getFrame() instanceof EarthFrame earth ? Objects.toString(earth.getSystem(), "") : "";
    }

    /** @throws IllegalArgumentException if the frame names no known system */
    public static Optional<EarthData> earth(Network network) {
        return network.getFrame() instanceof EarthFrame
                ? Optional.of(earth(network, CoordinateSystem.parse(system(network))))
                : Optional.empty();
    }

    /**
     * Names the coordinate system, or with empty text makes the frame local. From one system to another of the same datum, the points
     * are converted; to or from a local frame, their numbers stay.
     *
     * @throws IllegalArgumentException if that would change the datum or the meaning of an observation
     */
    public static void setSystem(Edit edit, String text) {
        Network network = edit.network();
        Frame old = network.getFrame();
        Frame frame = text.isBlank() ? ModelFactory.eINSTANCE.createLocalFrame() : earthFrame(text);
        frame.setAxes(old.getAxes());
        frame.setAngleSense(old.getAngleSense());
        frame.setReferenceHeight(old.getReferenceHeight());
        if (!text.isBlank() && old instanceof EarthFrame && isKnown(system(network))) {
            convert(edit, earth(network).orElseThrow(), CoordinateSystem.parse(text), old.getAxes());
        }
        edit.set(network, ModelPackage.Literals.NETWORK__FRAME, frame);
    }

    public static EarthFrame earthFrame(String system) {
        CoordinateSystem.parse(system);
        EarthFrame frame = ModelFactory.eINSTANCE.createEarthFrame();
        frame.setSystem(system.strip());
        return frame;
    }

    /** Stores coordinates, leaving out those that are NaN. */
    public static void store(Edit edit, Point point, Triple stored) {
        Axis.VALUES.stream()
                .filter(axis -> !Double.isNaN(stored.get(axis)))
                .forEach(axis -> edit.set(point, Points.coordinateAttribute(axis), stored.get(axis)));
    }

    private static boolean isKnown(String system) {
        try {
            return CoordinateSystem.parse(system).ellipsoid().a() > 0;
        } catch (IllegalArgumentException unknown) {
            return false;
        }
    }

    private static void convert(Edit edit, EarthData from, CoordinateSystem system, Axes axes) {
        if (!from.system().sharesDatumWith(system)) {
            throw new IllegalArgumentException(
                    system.name() + " has another datum than " + from.system().name()
                            + ", and Heliotrope never changes a datum. Transform the points elsewhere, or make the frame local first if only its name is wrong");
        }
        if (edit.network().getGroups().stream()
                .flatMap(group -> group.getObservations().stream())
                .anyMatch(observation -> observation.getSurface() == Surface.GRID)) {
            throw new IllegalArgumentException(
                    "Some observations refer to the present grid and would be wrong in another system");
        }
        EarthData to = new EarthData(
                system, system.grid().orElse(from.plane()), system.grid().isPresent() ? axes : Axes.NE);
        for (Point point : edit.network().getPoints().stream()
                .filter(each -> each.isSetX() && each.isSetY())
                .toList()) {
            double geoid = point.getGeoidHeight();
            Triple stored = to.toStored(
                    to.inPlane(from.geodetic(from.fromStored(Points.coordinates(point), geoid), geoid), geoid), geoid);
            if (!stored.hasPosition()) {
                throw new IllegalArgumentException(point.getName() + " cannot be written in " + system.name()
                        + ": it lies outside it, or has no height");
            }
            for (Axis axis : Axis.VALUES) {
                if (!Double.isNaN(stored.get(axis))) {
                    edit.restate(point, Points.coordinateAttribute(axis), stored.get(axis));
                }
            }
            if (from.axes().x(1, 0) == 0 ^ to.axes().x(1, 0) == 0) {
                PointEdits.swapRoles(edit, point);
            }
        }
    }

    private static EarthData earth(Network network, CoordinateSystem system) {
        if (system.grid().isPresent()) {
            return new EarthData(system, system.grid().get(), network.getFrame().getAxes());
        }
        Vector3D sum = network.getPoints().stream()
                .filter(point -> point.isSetX() && point.isSetY())
                .map(point -> system.isGeocentric()
                        ? new Vector3D(point.getX(), point.getY(), point.getZ())
                        : new Geodetic(point.getX() * Angles.DEGREE, point.getY() * Angles.DEGREE, 0).up())
                .reduce(Vector3D::add)
                .orElseGet(() -> observedPlace(network));
        return new EarthData(
                system,
                new Stereographic(
                        system.ellipsoid(),
                        new Geodetic(
                                CENTRE_STEP * Math.rint(sum.getDelta() / CENTRE_STEP),
                                CENTRE_STEP * Math.rint(sum.getAlpha() / CENTRE_STEP),
                                0)),
                Axes.NE);
    }

    private static Vector3D observedPlace(Network network) {
        Map<ObservationType, Double> first = new EnumMap<>(ObservationType.class);
        network.getGroups().stream()
                .flatMap(group -> group.getObservations().stream())
                .filter(observation -> observation instanceof Location && !(observation instanceof Height))
                .forEach(location -> first.putIfAbsent(ObservationType.of(location), location.getValue()));
        Vector3D observed = new Vector3D(Axis.VALUES.stream()
                .mapToDouble(axis -> first.getOrDefault(ObservationType.coordinate(axis), 0.0))
                .toArray());
        return observed.getNorm() > 0
                ? observed
                : new Geodetic(
                                first.getOrDefault(ObservationType.LATITUDE, 0.0),
                                first.getOrDefault(ObservationType.LONGITUDE, 0.0),
                                0)
                        .up();
    }
}
