package org.heliotrope.editor.document;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.heliotrope.model.Observation;
import org.heliotrope.model.Point;
import org.heliotrope.model.finding.Finding;
import org.heliotrope.model.reduction.Reduction;
import org.heliotrope.solver.ObservationResult;
import org.heliotrope.solver.PointResult;
import org.heliotrope.solver.Result;

/** A result, looked up by the model objects of the revision that was solved. */
public final class Outcome {
    private final Revision revision;
    private final Result result;
    private final Reduction reduction;

    private final Map<EObject, PointResult> points;
    private final Map<Observation, Integer> positions;
    private final @Nullable ObservationResult[] tested;

    Outcome(Revision revision, Result result) {
        this.revision = revision;
        this.result = result;
        reduction = Reduction.of(result.network());
        points = new IdentityHashMap<>(result.points().size());
        result.points().forEach(point -> points.put(revision.points().get(point.index()), point));
        positions = revision.positions();
        tested = new @Nullable ObservationResult[result.network().observations().size()];
        result.observations().forEach(observation -> tested[observation.index()] = observation);
    }

    public Revision revision() {
        return revision;
    }

    public Result result() {
        return result;
    }

    public Optional<PointResult> of(Point point) {
        return Optional.ofNullable(points.get(point));
    }

    /** That of the observation that a reading is, or of the mean or the section that it went into. */
    public Optional<ObservationResult> of(Observation reading) {
        Integer index = positions.get(reading);
        return index == null ? Optional.empty() : Optional.ofNullable(tested[reduction.observationOf(index)]);
    }

    public boolean fails(Observation reading) {
        return of(reading).filter(ObservationResult::flagged).isPresent();
    }

    public boolean isStray(Observation reading) {
        Integer index = positions.get(reading);
        return index != null && reduction.isStray(index);
    }

    /** Adjusted less observed for the reading itself, be it in a mean, in a section or switched off; NaN if that is not known. */
    public double residual(Observation reading) {
        Integer index = positions.get(reading);
        if (index == null) {
            return Double.NaN;
        }
        int whole = reduction.observationOf(index);
        ObservationResult found = tested[whole];
        if (found == null) {
            return result.misfits().getOrDefault(index, Double.NaN);
        }
        if (reduction.readingsOf(whole).size() == 1) {
            return found.residual();
        }
        if (reduction.pointing(index).isPresent()) {
            return found.residual() - revision.deviation(index, whole);
        }
        double share = reduction.asRead().get(index).sigma()
                / reduction.observations().get(whole).sigma();
        return found.residual() * share * share;
    }

    /** What a finding is about: the readings of its observations if it has any, else its points. */
    public List<EObject> subjects(Finding finding) {
        if (!finding.observations().isEmpty()) {
            return readingsOf(finding.observations());
        }
        return finding.points().stream()
                .<EObject>flatMap(name -> revision.point(name).stream())
                .toList();
    }

    public List<EObject> readingsOf(List<Integer> observations) {
        return observations.stream()
                .flatMap(index -> reduction.readingsOf(index).stream())
                .distinct()
                .map(revision::source)
                .toList();
    }
}
