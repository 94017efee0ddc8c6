package org.heliotrope.geodesy.datum;

import java.util.List;
import java.util.stream.Collectors;
import org.heliotrope.geodesy.Geodetic;

/** A way from one datum to another, by transformations of the registry. Without steps, the two are the same. */
public record Route(List<Operation> steps) {
    public static final Route NONE = new Route(List.of());

    public Helmert at(double epoch) {
        Helmert whole = Helmert.IDENTITY;
        for (Operation step : steps) {
            whole = whole.then(step.at(epoch));
        }
        return whole;
    }

    /** The sum of the stated accuracies; NaN if one is not stated. */
    public double accuracy() {
        return steps.stream().mapToDouble(Operation::accuracy).sum();
    }

    public boolean needsEpoch() {
        return steps.stream().anyMatch(Operation::needsEpoch);
    }

    public boolean needsGrid() {
        return steps.stream().anyMatch(step -> step.method() == Operation.Method.NTV2);
    }

    /** Whether it says anything about rotation and scale. */
    public boolean turns() {
        return steps.stream().anyMatch(Operation::turns);
    }

    public boolean covers(Geodetic place) {
        return steps.stream().allMatch(step -> step.area().contains(place.latitude(), place.longitude()));
    }

    /** As a user names it. */
    public String id() {
        return steps.stream().map(Operation::id).collect(Collectors.joining("+"));
    }

    /** The codes and names of its steps. */
    public String title() {
        return steps.stream().map(step -> step.id() + ", " + step.name()).collect(Collectors.joining(" + "));
    }
}
