package org.heliotrope.io.starnet;

import java.util.Arrays;
import java.util.List;
import org.heliotrope.model.finding.InputException;

/** What the numbers of a line refer to, and how they are scaled and weighted. */
final class Meanings {
    boolean westPositive;
    /** Whether the heights of points count from the ellipsoid. */
    boolean ellipsoidal;
    /** Whether vectors have standard errors and correlations in place of covariances. */
    boolean correlations;
    /** Whether an L line counts set-ups instead of giving a length. */
    boolean turns;
    /** The unit of that length in metres, or NaN for the unit of all other lengths. */
    double sectionUnit;
    /** What horizontal lengths are multiplied by. */
    double scale;
    /** What the standard errors of vectors are multiplied by, north, east and up. */
    double[] vectorFactors = {};

    String instrument = "";

    private final ProjectFile project;

    Meanings(ProjectFile project) throws InputException {
        this.project = project;
        reset();
    }

    void reset() throws InputException {
        ellipsoidal = false;
        correlations = false;
        scale = project.scaleFactor();
        instrument = ProjectFile.OWN_INSTRUMENT;
        resetLongitudes();
        resetSections();
        setFactors(1, 1);
        if (project.number("gps_factor", 0) != 0) {
            String vertical = project.number("gps_factor_alt_vert", 0) == 0 ? "gps_factor_horiz" : "gps_factor_vert";
            setFactors(project.number("gps_factor_horiz", 1), project.number(vertical, 1));
        }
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

    List<Object> state() {
        return List.of(
                westPositive,
                ellipsoidal,
                correlations,
                turns,
                sectionUnit,
                scale,
                Arrays.toString(vectorFactors),
                instrument);
    }
}
