package org.heliotrope.solver.intersection;

import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.linear.RealMatrix;
import org.heliotrope.geodesy.Ellipse;
import org.heliotrope.model.finding.Finding;
import org.heliotrope.model.finding.Severity;
import org.heliotrope.model.snapshot.ObservationType;
import org.heliotrope.model.text.FindingCode;

/** Recognises lines of position that run together: parallel rays, or the danger circle of a resection. */
final class Geometry {
    /** An ellipse that reaches this share of the way to the nearest fixed point says that the point is not found. */
    private static final double HOPELESS = 0.02;

    private static final double SLENDER = 12;

    private Geometry() {}

    static boolean isHopeless(PointFit fit, RealMatrix cofactors) {
        return PointFit.ellipse(cofactors).a() > HOPELESS * fit.nearestFixed(fit.at);
    }

    static Optional<Finding> warning(PointFit fit) {
        Ellipse ellipse = PointFit.ellipse(fit.cofactors);
        return ellipse.a() > SLENDER * ellipse.b() && ellipse.a() > 1e-5 * fit.nearestFixed(fit.at)
                ? Optional.of(cause(fit, Severity.WARNING))
                : Optional.empty();
    }

    static Finding cause(PointFit fit, Severity severity) {
        String name = fit.point.name();
        boolean isResection = fit.fixed.size() > 2
                && fit.problem.observations().stream()
                        .map(fit.problem::given)
                        .allMatch(given -> given.from().equals(name)
                                && (given.type() == ObservationType.ANGLE
                                        || given.type() == ObservationType.DIRECTION));
        FindingCode cause = isResection ? Code.DANGER_CIRCLE : Code.PARALLEL_RAYS;
        FindingCode worded = severity == Severity.ERROR ? cause : cause.worded("near");
        return worded.finding(severity, name)
                .aboutPoints(List.of(name))
                .aboutObservations(fit.problem.observations())
                .at(fit.point.origin());
    }
}
