package org.heliotrope.model.snapshot;

import java.util.List;
import org.heliotrope.model.Face;
import org.heliotrope.model.Pass;

/**
 * A direction as it stands in the field book.
 *
 * @param parts what each microscope reads, with its turns counted in; none for a plain reading
 * @param reductions for each microscope, the seconds that its run adds
 * @param reading the mark of the circle plus the mean of the reduced microscopes
 * @param centring what the reduction to the centres adds to the direction
 */
public record PointingData(
        Face face, Pass pass, List<Double> parts, List<Double> reductions, double reading, double centring) {}
