package org.heliotrope.io.dna;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.heliotrope.geodesy.Angles;
import org.heliotrope.geodesy.Decimals;
import org.heliotrope.geodesy.Ellipsoid;
import org.heliotrope.geodesy.Geodetic;
import org.heliotrope.geodesy.Sexagesimal;
import org.heliotrope.geodesy.internal.Registry;
import org.heliotrope.io.Transfer;
import org.heliotrope.model.Axis;
import org.heliotrope.model.Cluster;
import org.heliotrope.model.Height;
import org.heliotrope.model.Network;
import org.heliotrope.model.Point;
import org.heliotrope.model.Role;
import org.heliotrope.model.SigmaUsed;
import org.heliotrope.model.Surface;
import org.heliotrope.model.access.Frames;
import org.heliotrope.model.access.Networks;
import org.heliotrope.model.access.ObservationEdits;
import org.heliotrope.model.access.Points;
import org.heliotrope.model.finding.InputException;
import org.heliotrope.model.finding.Origin;
import org.heliotrope.model.text.Catalog;

/** Builds a network from stations, geoid values and measurements, in geographic coordinates. */
final class NetworkAssembly {
    private static final Catalog MESSAGES = new Catalog(NetworkAssembly.class);

    final Network network = Networks.create();
    private final Transfer transfer;
    private final Map<String, Point> points = new HashMap<>();
    private final Set<String> ellipsoidal = new HashSet<>();
    private final Set<String> frames = new TreeSet<>();
    private final Map<String, List<Origin>> unsupported = new TreeMap<>();
    private String file = "";
    private final Set<String> withGeoid = new HashSet<>();

    NetworkAssembly(Transfer transfer) {
        this.transfer = transfer;
        network.setFrame(Frames.earthFrame("geographic grs80"));
        network.getSettings().setSigmaUsed(SigmaUsed.APRIORI);
        // DynAdjust takes zenith angles as already free of refraction.
        network.getSettings().setRefraction(0);
    }

    /** Names the file that what follows comes from. */
    void begin(String name) {
        file = name;
    }

    String file() {
        return file;
    }

    /** In a global frame the ground moves by centimetres a year, so there the epoch is part of the name. */
    void frame(String name, String epoch) {
        String frame = name.strip().toUpperCase(Locale.ROOT);
        if (!frame.isEmpty()) {
            frames.add(
                    frame.matches("(ITRF|IG[SB]|WGS).*") && !epoch.isBlank() ? frame + " at " + epoch.strip() : frame);
        }
    }

    void station(Measurement.Part station) throws InputException {
        Point point = Networks.point(station.get("Name"));
        String constraints = station.get("Constraints").toUpperCase(Locale.ROOT);
        String type = station.get("Type");
        if (point.getName().isEmpty()
                || !constraints.matches("[CF]{3}")
                || type.equalsIgnoreCase("XYZ") && !constraints.matches("C+|F+")) {
            throw error(
                    station,
                    "A station needs a name and three constraints, each C or F; with geocentric coordinates all three must be the same.");
        }
        Geodetic place = place(station, type);
        point.setX(place.latitude() / Angles.DEGREE);
        point.setY(place.longitude() / Angles.DEGREE);
        point.setZ(place.height());
        boolean eastFirst = type.equalsIgnoreCase("UTM");
        Axis.VALUES.forEach(axis -> point.eSet(
                Points.roleAttribute(axis),
                constraints.charAt(eastFirst && axis != Axis.Z ? 1 - axis.ordinal() : axis.ordinal()) == 'C'
                        ? Role.FIXED
                        : Role.UNKNOWN));
        point.setNote(
                station.get("Description").isEmpty()
                                || station.get("Description").equals(point.getName())
                        ? null
                        : station.get("Description"));
        point.setSource(file);
        point.setLine(station.line);
        String system = station.get("HeightSystem").toLowerCase(Locale.ROOT);
        ellipsoidal.addAll(
                type.equalsIgnoreCase("XYZ") || (system.isEmpty() ? type.equals("LLh") : system.equals("ellipsoidal"))
                        ? List.of(point.getName())
                        : List.of());
        points.putIfAbsent(point.getName(), point);
        network.getPoints().add(point);
    }

    /** The deflections are in seconds. */
    void geoid(String name, double height, double north, double east) {
        withGeoid.add(name);
        Point point = points.get(name);
        if (point != null) {
            point.setZ(point.getZ() - (ellipsoidal.remove(name) ? height : 0));
            point.setGeoidHeight(height);
            point.setDeflectionNorth(north * Angles.ARC_SECOND);
            point.setDeflectionEast(east * Angles.ARC_SECOND);
        }
    }

    void measurement(Measurement measurement) throws InputException {
        frame(measurement.head.get("ReferenceFrame"), measurement.head.get("Epoch"));
        String type = measurement.head.get("Type").toUpperCase(Locale.ROOT);
        if (!new Observations(this, measurement, type).add()) {
            unsupported.computeIfAbsent(type, any -> new ArrayList<>()).add(new Origin(file, measurement.head.line));
        }
    }

    Optional<Point> point(String name) {
        return Optional.ofNullable(points.get(name));
    }

    Network finish() {
        unsupported.forEach((type, places) -> transfer.findings()
                .accept(MESSAGES.warning("type-unsupported", places.size(), type)
                        .at(places.get(0))));
        if (frames.size() > 1) {
            transfer.findings().accept(MESSAGES.warning("frames-mixed", frames));
        }
        List<String> lacking = needingGeoid()
                .filter(name -> !withGeoid.contains(name))
                .distinct()
                .toList();
        if (!lacking.isEmpty()) {
            transfer.findings()
                    .accept(
                            withGeoid.isEmpty()
                                    ? MESSAGES.warning("geoid-missing")
                                    : MESSAGES.warning("geoid-missing.some", lacking)
                                            .aboutPoints(lacking));
        }
        network.getProject().setDescription(frames.isEmpty() ? null : "Reference frame: " + String.join(", ", frames));
        return network;
    }

    /** The stations with a height above the geoid that is held or observed, or with a measurement that follows the plumb line. */
    private Stream<String> needingGeoid() {
        return Stream.concat(
                network.getPoints().stream()
                        .filter(point -> point.getRoleZ() == Role.FIXED && !ellipsoidal.contains(point.getName()))
                        .map(Point::getName),
                network.getGroups().stream()
                        .flatMap(group -> group.getObservations().stream())
                        .filter(each -> !(each.eContainer() instanceof Cluster)
                                || each instanceof Height && each.getSurface() == Surface.GROUND)
                        .flatMap(each -> ObservationEdits.pointsOf(each).stream()));
    }

    double number(Measurement.Part part, String text) throws InputException {
        try {
            return Decimals.parse(text);
        } catch (NumberFormatException malformed) {
            throw error(part, text.isBlank() ? "A number is missing." : malformed.getMessage() + ".");
        }
    }

    /** Reads ddd.mmssss, or degrees, minutes and seconds between blanks. */
    double angle(Measurement.Part part, String text) throws InputException {
        try {
            return (Sexagesimal.parsePacked(text).isPresent() ? Sexagesimal.parsePacked(text) : Sexagesimal.parse(text))
                    .orElseThrow(() -> new NumberFormatException("\"" + text.strip() + "\" is not an angle"));
        } catch (NumberFormatException malformed) {
            throw error(part, malformed.getMessage() + ".");
        }
    }

    InputException error(Measurement.Part part, String cause) {
        return new InputException("bad-input", new Origin(file, part.line), cause);
    }

    private Geodetic place(Measurement.Part station, String type) throws InputException {
        double height = number(station, station.get("Height"));
        if (type.equalsIgnoreCase("LLH")) {
            return new Geodetic(angle(station, station.get("XAxis")), angle(station, station.get("YAxis")), height);
        }
        double first = number(station, station.get("XAxis"));
        double second = number(station, station.get("YAxis"));
        if (type.equalsIgnoreCase("XYZ")) {
            return Geodetic.of(new Vector3D(first, second, height), Ellipsoid.GRS80);
        }
        Matcher zone = Pattern.compile("([NS]?)\\s*([1-9]|[1-5]\\d|60)")
                .matcher(station.get("HemisphereZone").toUpperCase(Locale.ROOT));
        if (!type.equalsIgnoreCase("UTM") || !zone.matches()) {
            throw error(station, "A station's type must be LLH, LLh, XYZ, or UTM with a zone.");
        }
        Geodetic foot = Registry.utm(
                        Ellipsoid.GRS80,
                        Integer.parseInt(zone.group(2)),
                        !zone.group(1).equals("N"))
                .toEarth(second, first);
        if (Double.isNaN(foot.latitude())) {
            throw error(station, "These are no UTM coordinates.");
        }
        return new Geodetic(foot.latitude(), foot.longitude(), height);
    }
}
