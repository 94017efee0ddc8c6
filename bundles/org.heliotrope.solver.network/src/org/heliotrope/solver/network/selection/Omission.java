package org.heliotrope.solver.network.selection;

import org.heliotrope.model.finding.Severity;
import org.heliotrope.model.text.FindingCode;
import org.heliotrope.solver.network.text.Code;

/** Why something takes no part. Each message is given the count, the points and examples. */
public enum Omission {
    SWITCHED_OFF(Code.SWITCHED_OFF, Severity.INFO),
    NOT_MEASURED(Code.NOT_MEASURED, Severity.INFO),
    UNDECLARED(Code.POINT_UNDECLARED, Severity.WARNING),
    NOT_ON_EARTH(Code.NOT_ON_EARTH, Severity.WARNING),
    SAME_POINT(Code.SAME_POINT, Severity.WARNING),
    NO_POSITION_ROLE(Code.POSITION_UNUSED, Severity.WARNING),
    NO_HEIGHT_ROLE(Code.HEIGHT_UNUSED, Severity.WARNING),
    CONTROL_WITHOUT_VALUE(Code.CONTROL_WITHOUT_VALUE, Severity.WARNING),
    SINGLE_TARGET(Code.SINGLE_TARGET, Severity.WARNING),
    MISCLOSURE(Code.MISCLOSURE_TOO_LARGE, Severity.WARNING),
    MISCLOSURE_AMONG(Code.MISCLOSURE_TOO_LARGE.worded("among"), Severity.WARNING),
    COINCIDENT(Code.COINCIDENT_POINTS, Severity.WARNING),
    GROSS_MISFIT(Code.GROSS_MISFIT, Severity.WARNING),
    PLUMB_SIGHT(Code.PLUMB_SIGHT, Severity.WARNING),
    POSITION_NOT_OBSERVED(Code.NOT_OBSERVED.worded("position"), Severity.WARNING),
    HEIGHT_NOT_OBSERVED(Code.NOT_OBSERVED.worded("height"), Severity.WARNING),
    NO_STARTING_POSITION(Code.NO_STARTING_VALUE.worded("position"), Severity.WARNING),
    NO_STARTING_HEIGHT(Code.NO_STARTING_VALUE.worded("height"), Severity.WARNING),
    AMBIGUOUS(Code.AMBIGUOUS_POSITION, Severity.WARNING),
    POSITION_UNDETERMINED(Code.UNDETERMINED.worded("position"), Severity.WARNING),
    HEIGHT_UNDETERMINED(Code.UNDETERMINED.worded("height"), Severity.WARNING);

    final FindingCode wording;
    final Severity severity;

    Omission(FindingCode wording, Severity severity) {
        this.wording = wording;
        this.severity = severity;
    }
}
