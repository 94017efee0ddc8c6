package org.heliotrope.editor.document;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.heliotrope.model.Observation;
import org.heliotrope.model.ObservationGroup;
import org.heliotrope.model.Point;
import org.heliotrope.plot.Box;
import org.heliotrope.plot.NetPlan;
import org.heliotrope.solver.Result;

/** A revision as the map shows it. */
public record Picture(Revision revision, NetPlan plan) {
    static Picture of(Revision revision, Optional<Result> result) {
        return new Picture(revision, new NetPlan(revision.snapshot(), result));
    }

    public List<Observation> observationsOn(int line) {
        return plan.line(line)
                .observations()
                .mapToObj(revision.observations()::get)
                .toList();
    }

    /** The positions in the plan of the points among these items. */
    public IntStream pointsOf(Collection<EObject> items) {
        return items.stream()
                .filter(Point.class::isInstance)
                .mapToInt(point -> revision.snapshot().indexOf(((Point) point).getName()))
                .filter(index -> index >= 0);
    }

    /** The lines of the observations and groups among these items. */
    public IntStream linesOf(Collection<EObject> items) {
        return items.stream()
                .flatMap(Picture::observationsOf)
                .flatMap(reading -> revision.observed(reading).stream())
                .flatMapToInt(observed ->
                        observed.points().stream().skip(1).mapToInt(end -> plan.lineBetween(observed.from(), end)))
                .filter(index -> index >= 0);
    }

    public Box boundsOf(Collection<EObject> items) {
        return Stream.concat(
                        pointsOf(items).mapToObj(point -> plan.point(point).box()),
                        linesOf(items).mapToObj(plan::lineBox))
                .reduce(Box.EMPTY, Box::union);
    }

    private static Stream<Observation> observationsOf(EObject item) {
        if (item instanceof ObservationGroup group) {
            return group.getObservations().stream();
        }
        return item instanceof Observation observation ? Stream.of(observation) : Stream.empty();
    }
}
