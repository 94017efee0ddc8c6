package org.heliotrope.solver.network.equations;

import org.heliotrope.geodesy.AngleSense;
import org.heliotrope.geodesy.Axes;
import org.heliotrope.model.snapshot.FrameData;

/**
 * Turns a frame's x and y into north and east. If the frame's angles run anticlockwise, east is mirrored, so every
 * formula can count clockwise.
 */
public record Horizon(Axes axes, AngleSense sense) {
    public static Horizon of(FrameData frame) {
        return new Horizon(frame.axes(), frame.angleSense());
    }

    public double north(double x, double y) {
        return axes.north(x, y);
    }

    public double east(double x, double y) {
        return sense.sign() * axes.east(x, y);
    }

    public double x(double north, double east) {
        return axes.x(north, sense.sign() * east);
    }

    public double y(double north, double east) {
        return axes.y(north, sense.sign() * east);
    }
}
