package org.heliotrope.editor.document;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.heliotrope.model.Observation;
import org.heliotrope.model.Point;
import org.heliotrope.model.finding.Finding;
import org.heliotrope.solver.ObservationResult;
import org.heliotrope.solver.PointResult;
import org.heliotrope.solver.Result;

/** A result, looked up by the model objects of the revision that was solved. */
public final class Outcome {
    private final Revision revision;
    private final Result result;
    private final Map<EObject, PointResult> points;
    private final Map<EObject, ObservationResult> observations;

    Outcome(Revision revision, Result result) {
        this.revision = revision;
        this.result = result;
        points = new IdentityHashMap<>(result.points().size());
        observations = new IdentityHashMap<>(result.observations().size());
        result.points().forEach(point -> points.put(revision.points().get(point.index()), point));
        result.observations()
                .forEach(observation -> observations.put(revision.source(observation.index()), observation));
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

    public Optional<ObservationResult> of(Observation observation) {
        return Optional.ofNullable(observations.get(observation));
    }

    /** What a finding is about: its observations if it has any, else its points. */
    public List<EObject> subjects(Finding finding) {
        if (!finding.observations().isEmpty()) {
            return finding.observations().stream().map(revision::source).toList();
        }
        return finding.points().stream()
                .<EObject>flatMap(name -> revision.point(name).stream())
                .toList();
    }
}
