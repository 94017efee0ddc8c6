package org.heliotrope.model.snapshot;

import java.util.function.ToDoubleFunction;
import org.heliotrope.model.Axis;

/** One number for each axis of the frame. NaN marks one that is absent. */
public record Triple(double x, double y, double z) {
    public static final Triple NONE = new Triple(Double.NaN, Double.NaN, Double.NaN);

    public static Triple of(ToDoubleFunction<Axis> component) {
        return new Triple(
                component.applyAsDouble(Axis.X), component.applyAsDouble(Axis.Y), component.applyAsDouble(Axis.Z));
    }

    public double get(Axis axis) {
        return switch (axis) {
            case X -> x;
            case Y -> y;
            case Z -> z;
        };
    }

    /** Whether both x and y are present. */
    public boolean hasPosition() {
        return !Double.isNaN(x) && !Double.isNaN(y);
    }
}
