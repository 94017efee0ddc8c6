package org.heliotrope.solver.network.text;

import java.util.List;
import java.util.Locale;
import org.heliotrope.model.finding.Finding;
import org.heliotrope.model.finding.Severity;
import org.heliotrope.model.snapshot.Snapshot;
import org.heliotrope.model.text.Catalog;
import org.heliotrope.model.text.FindingCode;
import org.heliotrope.model.text.Findings;

/** The codes of this solver's findings. They are promised to scripts, and the manual lists each. */
public enum Code implements FindingCode {
    // What cannot be adjusted
    NO_OBSERVATIONS,
    NOTHING_USABLE,
    POINT_DUPLICATE,
    VALUE_OUT_OF_RANGE,
    SIGMA_MISSING,
    SIGMA_NOT_POSITIVE,
    DISTANCE_NOT_POSITIVE,
    ZENITH_OUT_OF_RANGE,
    COVARIANCE_NOT_POSITIVE_DEFINITE,
    COVARIANCE_TOO_LARGE,

    CONDITIONS_DEPENDENT,
    NO_COORDINATES,
    NO_DATUM,
    NOTHING_DETERMINED,
    OBSERVATIONS_DO_NOT_FIT,
    NO_CONVERGENCE,

    // What is left out
    SWITCHED_OFF,
    NOT_MEASURED,
    POINT_UNDECLARED,
    NOT_ON_EARTH,
    SAME_POINT,
    COINCIDENT_POINTS,
    POSITION_UNUSED,
    HEIGHT_UNUSED,
    CONTROL_WITHOUT_VALUE,
    SINGLE_TARGET,
    MISCLOSURE_TOO_LARGE,
    GROSS_MISFIT,
    PLUMB_SIGHT,
    NOT_OBSERVED,
    NO_STARTING_VALUE,
    AMBIGUOUS_POSITION,
    UNDETERMINED,
    PARAMETER_UNDETERMINED,
    BLUNDERS_REJECTED,

    // Start and datum
    START_REPLACED,
    FREE_MOTION,
    FREE_NETWORK,
    FREE_PARTS,
    DATUM_ASSUMED,
    DATUM_SHIFT_LARGE,
    NET_NOT_RIGID,
    HEIGHT_ASSUMED,

    // Tests and precision
    CLOSURE_EXCEEDED,
    SECTION_EXCEEDED,
    SIGHTS_UNBALANCED,
    SUSPECTS_INSEPARABLE,
    ROBUST_ESTIMATE,
    VARIANCES_FOUND,
    PLANNED_NETWORK,
    PRECISION_MET,
    PRECISION_UNMET,
    OBSERVATION_SUGGESTED,
    TOLERANCE_EXCEEDED,
    CORNERS_UNTESTED,
    COVARIANCE_NOT_GIVEN,

    // Mistakes
    TARGET_HEIGHT,
    INSTRUMENT_HEIGHT,
    PRISM_CONSTANT,
    INSTRUMENT_KNOCKED,
    SCALE_MISMATCH,
    NAMES_SWAPPED,
    WRONG_STATION,
    NUMBERS_RESTART,
    STAFF_MISREAD,
    SECTION_REVERSED,
    WRONG_BENCHMARK,
    ANTENNA_HEIGHT,
    VECTOR_REVERSED,
    CONTROL_DIGIT,
    CONTROL_SUSPECT,
    AXES_SWAPPED,
    SENSE_REVERSED,
    ANGLE_UNIT,
    LENGTH_UNIT,
    NAME_MISSPELLED,
    ONE_NAME_TWO_POINTS,
    CHECK_SHOT,
    TWO_NAMES_ONE_POINT;

    /** @throws IllegalArgumentException if the finding is not this solver's */
    public static Code of(Finding finding) {
        return valueOf(finding.code().toUpperCase(Locale.ROOT).replace('-', '_'));
    }

    public boolean isOf(Finding finding) {
        return finding.code().equals(key());
    }

    @Override
    public Catalog catalog() {
        return Messages.CATALOG;
    }

    /** A finding about observations, placed at the first. Its message is given their labels, then the arguments. */
    public Finding about(Snapshot network, List<Integer> observations, Severity severity, Object... arguments) {
        return Findings.about(this, network, observations, severity, arguments);
    }
}
