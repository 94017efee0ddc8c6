package org.heliotrope.io.table;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.heliotrope.geodesy.Angles;
import org.heliotrope.geodesy.Axes;
import org.heliotrope.geodesy.CoordinateSystem;
import org.heliotrope.io.registry.Inputs;
import org.heliotrope.io.support.Assembly;
import org.heliotrope.model.Axis;
import org.heliotrope.model.Frame;
import org.heliotrope.model.ModelFactory;
import org.heliotrope.model.Point;
import org.heliotrope.model.Role;
import org.heliotrope.model.access.Points;
import org.heliotrope.model.finding.InputException;
import org.heliotrope.model.snapshot.Triple;
import org.heliotrope.solver.Option;

/** Reads the rows of a table of points. */
final class PointRows {
    static final Option AXES = Option.choice(
            "axes",
            "x and y point to",
            "For columns headed x and y: ne is x north and y east, en the other way round.",
            "ask",
            "ne",
            "en",
            "sw",
            "ws",
            "nw",
            "wn",
            "se",
            "es");
    private static final Map<Role, Pattern> ROLES = Map.of(
            Role.FIXED,
            Pattern.compile("fix(ed)?|control|known|c|yes|y|ja|true|x|!|fest|festpunkt"),
            Role.UNKNOWN,
            Pattern.compile("|new|unknown|free|approx(imate)?|adjusted|u|no|n|nein|false|neu|neupunkt"),
            Role.DATUM,
            Pattern.compile("datum"),
            Role.WEIGHTED,
            Pattern.compile("weighted"),
            Role.UNUSED,
            Pattern.compile("unused"));

    private final Cells cells;
    private final Assembly assembly;
    /** The columns of the net's x, y and z. */
    private List<Meaning> columns = List.of();

    private boolean hasFrame;

    PointRows(Cells cells) {
        this.cells = cells;
        assembly = cells.assembly;
    }

    /** Settles the frame from the heads of a new table. */
    void begin() throws InputException {
        Layout layout = cells.layout;
        Frame frame = ModelFactory.eINSTANCE.createLocalFrame();
        String system = cells.options.text(Inputs.SYSTEM).strip();
        if (layout.has(Meaning.NORTH) || layout.has(Meaning.EAST)) {
            columns = List.of(Meaning.NORTH, Meaning.EAST, Meaning.HEIGHT);
        } else if (layout.has(Meaning.X) || layout.has(Meaning.Y)) {
            columns = List.of(Meaning.X, Meaning.Y, Meaning.HEIGHT);
            frame.setAxes(!system.isEmpty() && CoordinateSystem.parse(system).isGeocentric() ? Axes.NE : axes());
        } else if (layout.has(Meaning.LATITUDE) || layout.has(Meaning.LONGITUDE)) {
            if (system.isEmpty() || !CoordinateSystem.parse(system).isGeographic()) {
                throw Assembly.question(
                        cells.origin,
                        "Latitudes and longitudes need their geographic system, as in --option system=EPSG:4258.");
            }
            columns = List.of(Meaning.LATITUDE, Meaning.LONGITUDE, Meaning.HEIGHT);
        } else {
            columns = List.of(Meaning.NORTH, Meaning.EAST, Meaning.HEIGHT);
            return;
        }
        if (!system.isEmpty() && CoordinateSystem.parse(system).grid().isEmpty() && columns.get(0) == Meaning.NORTH) {
            throw cells.error("North and east are coordinates in a grid, and " + system + " is none.");
        }
        if (hasFrame && frame.getAxes() != assembly.network.getFrame().getAxes()) {
            throw cells.error("This table has other axes than the one before it.");
        }
        assembly.network.setFrame(frame);
        hasFrame = true;
    }

    void read() throws InputException {
        Triple place = new Triple(coordinate(columns.get(0)), coordinate(columns.get(1)), cells.length(Meaning.HEIGHT));
        if (Double.isNaN(place.x()) != Double.isNaN(place.y())) {
            throw cells.error("The point has only one of " + columns.get(0).label() + " and "
                    + columns.get(1).label() + ".");
        }
        Point point = assembly.point(cells.name(Meaning.NAME), cells.origin);
        if (!cells.text(Meaning.NOTE).isEmpty()) {
            point.setNote(cells.text(Meaning.NOTE));
        }
        for (Axis axis : assembly.locate(point, place, cells.origin)) {
            boolean hasRole = cells.layout.has(Meaning.ROLE);
            Role role = hasRole ? role(axis) : Role.WEIGHTED;
            double sigma = role == Role.WEIGHTED
                            && (hasRole || cells.options.text(Assembly.ROLE).equals("auto"))
                    ? cells.sigma(columns.get(axis.ordinal()), false)
                    : Double.NaN;
            if (sigma > 0) {
                point.eSet(Points.sigmaAttribute(axis), sigma);
            }
            if (hasRole || sigma > 0) {
                Assembly.assign(point, List.of(axis), role);
            } else {
                assembly.assumeRole(point, List.of(axis));
            }
        }
    }

    private double coordinate(Meaning meaning) throws InputException {
        return meaning.compareTo(Meaning.LATITUDE) < 0
                ? cells.length(meaning)
                : cells.angle(meaning, "deg") / Angles.DEGREE;
    }

    /** From heads such as "x (north)", or from the option. */
    private Axes axes() throws InputException {
        String stated = Stream.of(Meaning.X, Meaning.Y)
                .filter(cells.layout::has)
                .map(axis -> cells.layout.heads.get(cells.layout.column(axis)).unit())
                .filter(word -> word.matches("[nesw]|(north|east|south|west).*"))
                .map(word -> word.substring(0, 1))
                .collect(Collectors.joining());
        String chosen = cells.options.text(AXES).equals("ask") ? stated : cells.options.text(AXES);
        return Stream.of(Axes.values())
                .filter(axes -> axes.name().equalsIgnoreCase(chosen))
                .findFirst()
                .orElseThrow(
                        () -> Assembly.question(
                                cells.origin,
                                "x could be north or east. Head the columns north and east, or say which: --option axes=ne for x north, axes=en for x east."));
    }

    private Role role(Axis axis) throws InputException {
        Meaning column =
                axis == Axis.Z && !cells.text(Meaning.HEIGHT_ROLE).isEmpty() ? Meaning.HEIGHT_ROLE : Meaning.ROLE;
        String text = cells.text(column).toLowerCase(Locale.ROOT);
        boolean asksIfFixed =
                cells.layout.heads.get(cells.layout.column(column)).reads("(fix(ed)?|control|known|festpunkt)");
        if (asksIfFixed && text.matches("[01]|xyz?|z")) {
            return text.equals("1") || text.contains(axis.getName()) ? Role.FIXED : Role.UNKNOWN;
        }
        return ROLES.entrySet().stream()
                .filter(role -> role.getValue().matcher(text).matches())
                .map(Map.Entry::getKey)
                .findFirst()
                .orElseThrow(
                        () -> Assembly.question(
                                cells.origin,
                                "\"" + cells.text(column)
                                        + "\" is no role. Write fixed, new, weighted or datum; or if the column means something else, say so with --option columns=…"));
    }
}
