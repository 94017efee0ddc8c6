package org.heliotrope.plot;

import java.util.List;
import org.heliotrope.document.Ink;
import org.heliotrope.document.Pen;
import org.heliotrope.model.snapshot.ObservationType;

/** A sign on a line, near the end from which something was observed. */
enum Mark {
    DIRECTION(ObservationType.DIRECTION, true, 4, 0, -3, 3, -3, -3),
    ANGLE(ObservationType.ANGLE, false, -2.5, 3.5, 2.5, 0, -2.5, -3.5),
    AZIMUTH(ObservationType.AZIMUTH, false, -3, 0, -3, -7, 3, -4.5, -3, -2.5),
    DISTANCE(ObservationType.DISTANCE, false, 0, 4, 0, -4),
    SLOPE_DISTANCE(ObservationType.SLOPE_DISTANCE, false, -2.5, 4, 2.5, -4),
    ZENITH_ANGLE(ObservationType.ZENITH_ANGLE, true, Pen.ellipse(0, 0, 2.3, 2.3, 0)),
    HEIGHT_DIFFERENCE(ObservationType.HEIGHT_DIFFERENCE, true, Pen.rectangle(-2.5, -2.5, 5, 5)),
    VECTOR(ObservationType.VECTOR_X, true, 4, 0, 0, 3, -4, 0, 0, -3);

    static final List<Mark> ALL = List.of(values());

    private final ObservationType type;
    private final boolean filled;
    /** Each corner's offset along the line and across it. */
    private final double[] shape;

    Mark(ObservationType type, boolean filled, double... shape) {
        this.type = type;
        this.filled = filled;
        this.shape = shape;
    }

    static Mark of(ObservationType type) {
        for (Mark mark : ALL) {
            if (mark.type == type) {
                return mark;
            }
        }
        return VECTOR;
    }

    int bit() {
        return 1 << ordinal();
    }

    /** Draws it at a place on a line that runs along the unit vector (dx, dy). */
    void draw(Pen pen, double x, double y, double dx, double dy, int colour) {
        double[] corners = new double[shape.length];
        for (int i = 0; i < shape.length; i += 2) {
            corners[i] = x + shape[i] * dx - shape[i + 1] * dy;
            corners[i + 1] = y + shape[i] * dy + shape[i + 1] * dx;
        }
        if (filled) {
            pen.fill(corners, colour);
        }
        for (int i = 2; i < corners.length && !filled; i += 2) {
            pen.line(corners[i - 2], corners[i - 1], corners[i], corners[i + 1], Ink.of(colour, 1.3));
        }
    }
}
