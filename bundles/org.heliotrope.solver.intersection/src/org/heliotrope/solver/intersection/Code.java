package org.heliotrope.solver.intersection;

import org.heliotrope.model.text.Catalog;
import org.heliotrope.model.text.FindingCode;

/** What the solver of single points can find. */
enum Code implements FindingCode {
    AMBIGUOUS_POSITION,
    AMONG_FIXED,
    COINCIDENT_POINTS,
    DANGER_CIRCLE,
    NO_CONVERGENCE,
    NO_NEW_POINT,
    PARALLEL_RAYS,
    SET_SHARED,
    TOO_FEW_OBSERVATIONS;

    static final Catalog MESSAGES = new Catalog(Code.class);

    @Override
    public Catalog catalog() {
        return MESSAGES;
    }
}
