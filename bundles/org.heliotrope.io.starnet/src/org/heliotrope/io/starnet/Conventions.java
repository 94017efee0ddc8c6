package org.heliotrope.io.starnet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.heliotrope.io.Transfer;
import org.heliotrope.io.support.Assembly;
import org.heliotrope.model.finding.InputException;
import org.heliotrope.solver.Option;

/** How the lines that follow are to be read: as the project says, until {@link InlineOptions} change it. */
final class Conventions {
    static final Option ORDER = Option.choice(
            "order",
            "Coordinate order",
            "In place of the project's; without a project, north first.",
            "auto",
            "ne",
            "en");
    static final Option DIMENSION = Option.choice(
            "dimension",
            "Adjustment",
            "In place of the project's; without a project, as the lines suggest.",
            "auto",
            "2d",
            "3d",
            "lev");

    /** What the first value of a T line is. */
    enum Courses {
        ANGLES,
        BEARINGS,
        /** Bearings of a map with a basis of its own, of which only the differences count. */
        ANGLES_FROM_BEARINGS
    }

    final ProjectFile project;
    final UnitsInForce units;
    /** 2D, 3D or LEV; or empty, if each line counts as it is written. */
    final String adjustment;
    /** The first position settles the net's axes. */
    boolean hasPositions;

    boolean spatial;
    boolean eastFirst;
    boolean stationInMiddle;
    boolean differences;
    boolean westPositive;
    boolean ellipsoidal;
    boolean correlations;
    Courses courses = Courses.ANGLES;
    /** Whether an L line counts set-ups instead of giving a length. */
    boolean turns;
    /** The unit of that length in metres, or NaN for the unit of all other lengths. */
    double sectionUnit;
    /** What horizontal lengths are multiplied by. */
    double scale;

    double[] vectorFactors = {};
    String instrument = "";
    String separator = "";
    private final boolean projectSpatial;
    private final boolean projectEastFirst;

    /** @param looksSpatial whether the first lines have vertical data */
    Conventions(ProjectFile project, Transfer transfer, Assembly assembly, boolean looksSpatial) throws InputException {
        this.project = project;
        units = new UnitsInForce(project, transfer, assembly);
        adjustment = project.textOr(transfer.options(), DIMENSION, "adjustment_type");
        projectSpatial = adjustment.isEmpty() ? looksSpatial : !adjustment.equals("2D");
        projectEastFirst =
                project.textOr(transfer.options(), ORDER, "coordinate_order").equals("EN");
        reset();
    }

    void reset() throws InputException {
        spatial = projectSpatial;
        ellipsoidal = false;
        correlations = false;
        courses = Courses.ANGLES;
        scale = project.scaleFactor();
        instrument = ProjectFile.OWN_INSTRUMENT;
        separator = "-";
        differences = project.text("3d_input_mode").toUpperCase(Locale.ROOT).matches("[HD].*");
        resetOrder();
        resetLongitudes();
        resetSections();
        setFactors(1, 1);
        if (project.number("gps_factor", 0) != 0) {
            String vertical = project.number("gps_factor_alt_vert", 0) == 0 ? "gps_factor_horiz" : "gps_factor_vert";
            setFactors(project.number("gps_factor_horiz", 1), project.number(vertical, 1));
        }
        units.multiplier = 1;
        units.reset();
    }

    void resetOrder() {
        eastFirst = projectEastFirst;
        stationInMiddle =
                project.text("angle_station_order").toUpperCase(Locale.ROOT).startsWith("F");
    }

    void resetLongitudes() throws InputException {
        westPositive = project.number("longitude_convention", 0) == 0;
    }

    void resetSections() {
        turns = project.countsTurns();
        sectionUnit = Double.NaN;
    }

    void setFactors(double horizontal, double vertical) {
        vectorFactors = new double[] {horizontal, horizontal, vertical};
    }

    /** All that inline options can change, for comparison. */
    List<Object> state() {
        return List.of(
                spatial,
                eastFirst,
                stationInMiddle,
                differences,
                westPositive,
                ellipsoidal,
                correlations,
                courses,
                turns,
                sectionUnit,
                scale,
                Arrays.toString(vectorFactors),
                instrument,
                separator,
                units.state());
    }

    /** Always in metres, unlike the project's other lengths. */
    double geoidHeight() throws InputException {
        return project.number("geoid_height", 0);
    }

    double projectLength(String key, double otherwise) throws InputException {
        return project.number(instrument, key, otherwise / units.projectMetres) * units.projectMetres;
    }

    /** The names in a field, the station first. */
    List<String> names(DataLine line, int count) throws InputException {
        List<String> names = new ArrayList<>(List.of(line.field(0).split(Pattern.quote(separator), -1)));
        if (names.size() != count || names.contains("")) {
            throw line.error("This " + line.code() + " line needs " + count + " names joined by \"" + separator
                    + "\", not \"" + line.field(0) + "\".");
        }
        if (count == 3 && stationInMiddle) {
            Collections.swap(names, 0, 1);
        }
        return names;
    }
}
