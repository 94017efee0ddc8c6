package org.heliotrope.solver;

import java.util.List;
import org.heliotrope.model.snapshot.BandMatrix;

/**
 * The full covariance matrix of some coordinates, scaled like the reported standard deviations.
 *
 * @param labels for each row, the point's name and the axis, as in "P1 x"; on the earth, the axes are north, east and up
 * @param matrix in square metres
 */
public record PointCovariance(List<String> labels, BandMatrix matrix) {
    /** The option by which a solver that can give it learns the points. */
    public static final Option POINTS = Option.text(
            "covariance",
            "Covariance of",
            "The points, between semicolons, whose full covariance matrix is wanted; * for all.");

    public PointCovariance {
        labels = List.copyOf(labels);
    }
}
