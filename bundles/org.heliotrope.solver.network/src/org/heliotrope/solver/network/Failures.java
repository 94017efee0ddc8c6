package org.heliotrope.solver.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.heliotrope.model.Axis;
import org.heliotrope.model.Role;
import org.heliotrope.model.finding.Phrase;
import org.heliotrope.model.finding.Severity;
import org.heliotrope.model.snapshot.ObservationType;
import org.heliotrope.solver.ObservationResult;
import org.heliotrope.solver.network.equations.EquationContext;
import org.heliotrope.solver.network.equations.Estimate;
import org.heliotrope.solver.network.estimation.Defect;
import org.heliotrope.solver.network.estimation.DesignMatrix;
import org.heliotrope.solver.network.selection.Selection;
import org.heliotrope.solver.support.Refusal;

/** Names the cause when a net cannot be adjusted. */
final class Failures {
    private static final double COINCIDENT = 1e-6;
    private static final int WORST_NAMED = 3;

    private final Selection selection;
    /** The observations and unknowns before anything was set aside for want of a determination. */
    private final int[] initialObservations;

    private final List<Axis> unknownAxes;

    Failures(Selection selection) {
        this.selection = selection;
        initialObservations = selection.observations();
        unknownAxes = unknownAxes();
    }

    void requireObservations() {
        if (selection.network().observations().isEmpty()) {
            throw new Refusal(Messages.CATALOG.error("no-observations"));
        }
        if (initialObservations.length == 0) {
            throw new Refusal(Messages.CATALOG.error("nothing-usable"));
        }
    }

    /** A net of fixed points alone can still be checked; one that has lost all its unknowns has failed. */
    void requireUnknowns() {
        if (selection.observations().length > 0
                && (unknownAxes.isEmpty() || !unknownAxes().isEmpty())) {
            return;
        }
        boolean anyCoordinates = selection.network().points().stream()
                .anyMatch(point -> unknownAxes.stream()
                        .anyMatch(axis -> !Double.isNaN(point.coordinates().get(axis))));
        List<Phrase> open = openMotions();
        if (!anyCoordinates) {
            throw new Refusal(Messages.CATALOG.error("no-coordinates"));
        }
        if (selection.omissions().stream().anyMatch(omission -> omission.code().equals("height-unused"))) {
            throw new Refusal(Messages.CATALOG.error("nothing-determined.slope-data"));
        }
        throw new Refusal(
                open.isEmpty()
                        ? Messages.CATALOG.error("nothing-determined")
                        : Messages.CATALOG.error("no-datum", open));
    }

    /** Setting all heights aside would take the slope distances with them, and so the scale of the plan. */
    void requireHeightDatumForSlopeData(Defect defect) {
        boolean losesSlopeData = Arrays.stream(selection.observations())
                .anyMatch(index -> selection.observation(index).type().isSpatial()
                        && defect.isUndetermined(selection.topology().from(index), Axis.Z));
        if (losesSlopeData && controlPoints(Axis.Z) == 0) {
            throw new Refusal(Messages.CATALOG.error("no-datum", openMotions()));
        }
    }

    void requireDistinctEnds(Estimate estimate) {
        List<Integer> coincident = EquationContext.select(selection, estimate, (context, index) -> {
            context.misclosure(index);
            return context.sightLength() < COINCIDENT;
        });
        if (!coincident.isEmpty()) {
            throw new Refusal(Messages.about(selection.network(), coincident, Severity.ERROR, "coincident-points"));
        }
    }

    /** A condition that other conditions or fixed points already decide has redundancy of its own. */
    void requireIndependentConditions(List<ObservationResult> observations) {
        List<Integer> dependent = observations.stream()
                .filter(tested -> tested.redundancy() > 0.01
                        && selection.observation(tested.index()).fixed())
                .map(ObservationResult::index)
                .toList();
        if (!dependent.isEmpty()) {
            throw new Refusal(Messages.about(selection.network(), dependent, Severity.ERROR, "conditions-dependent"));
        }
    }

    Refusal tooManyMisclosures(List<Integer> observations) {
        return new Refusal(Messages.about(
                selection.network(),
                observations,
                Severity.ERROR,
                "observations-do-not-fit",
                observations.size(),
                initialObservations.length));
    }

    Refusal noConvergence(DesignMatrix design, Estimate estimate, int steps) {
        double[] misclosures = design.misclosures(estimate);
        List<Integer> worst = IntStream.range(0, misclosures.length)
                .boxed()
                .sorted(Comparator.comparingDouble(row -> -Math.abs(misclosures[row])
                        / selection.observation(design.observation(row)).sigma()))
                .limit(WORST_NAMED)
                .map(design::observation)
                .toList();
        return new Refusal(Messages.about(selection.network(), worst, Severity.ERROR, "no-convergence", steps));
    }

    private List<Axis> unknownAxes() {
        return Selection.AXES.stream()
                .filter(axis -> IntStream.range(0, selection.pointCount()).anyMatch(p -> selection.isUnknown(p, axis)))
                .toList();
    }

    /** What neither control nor observations fix, judged by what kinds there are. */
    private List<Phrase> openMotions() {
        List<String> open = new ArrayList<>();
        if (unknownAxes.contains(Axis.X) || unknownAxes.contains(Axis.Y)) {
            long control = controlPoints(Axis.X);
            if (control == 0) {
                open.add("position");
            }
            if (control < 2 && !has(type -> type == ObservationType.AZIMUTH || type.isVector())) {
                open.add("rotation");
            }
            if (control < 2
                    && !has(type -> type == ObservationType.DISTANCE
                            || type == ObservationType.SLOPE_DISTANCE
                            || type.isVector())) {
                open.add("scale");
            }
        }
        if (unknownAxes.contains(Axis.Z) && controlPoints(Axis.Z) == 0) {
            open.add("height");
        }
        return open.stream()
                .map(motion -> Messages.CATALOG.phrase("motion." + motion))
                .toList();
    }

    private long controlPoints(Axis axis) {
        return Arrays.stream(initialObservations)
                .mapToObj(selection::observation)
                .filter(o -> o.type().dependsOn(axis))
                .flatMap(o -> o.points().stream()
                        .filter(name -> o.type().isCoordinate()
                                || Set.of(Role.FIXED, Role.DATUM)
                                        .contains(selection
                                                .point(selection.network().indexOf(name))
                                                .role(axis))))
                .distinct()
                .count();
    }

    private boolean has(Predicate<ObservationType> kind) {
        return Arrays.stream(initialObservations)
                .anyMatch(index -> kind.test(selection.observation(index).type()));
    }
}
