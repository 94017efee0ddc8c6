package org.heliotrope.solver.network.selection;

import org.heliotrope.model.finding.Severity;

/** Why something takes no part. Each is the key of a message that is given the count, the points and examples. */
public enum Omission {
    SWITCHED_OFF("switched-off", Severity.INFO),
    NOT_MEASURED("not-measured", Severity.INFO),
    UNDECLARED("point-undeclared", Severity.WARNING),
    NOT_ON_EARTH("not-on-earth", Severity.WARNING),
    SAME_POINT("same-point", Severity.WARNING),
    NO_POSITION_ROLE("position-unused", Severity.WARNING),
    NO_HEIGHT_ROLE("height-unused", Severity.WARNING),
    CONTROL_WITHOUT_VALUE("control-without-value", Severity.WARNING),
    SINGLE_TARGET("single-target", Severity.WARNING),
    MISCLOSURE("misclosure-too-large", Severity.WARNING),
    MISCLOSURE_AMONG("misclosure-too-large.among", Severity.WARNING),
    PLUMB_SIGHT("plumb-sight", Severity.WARNING),
    POSITION_NOT_OBSERVED("not-observed.position", Severity.WARNING),
    HEIGHT_NOT_OBSERVED("not-observed.height", Severity.WARNING),
    NO_STARTING_POSITION("no-starting-value.position", Severity.WARNING),
    NO_STARTING_HEIGHT("no-starting-value.height", Severity.WARNING),
    AMBIGUOUS("ambiguous-position", Severity.WARNING),
    POSITION_UNDETERMINED("undetermined.position", Severity.WARNING),
    HEIGHT_UNDETERMINED("undetermined.height", Severity.WARNING);

    final String key;
    final Severity severity;

    Omission(String key, Severity severity) {
        this.key = key;
        this.severity = severity;
    }
}
