package org.heliotrope.model.reduction;

import java.util.List;

/**
 * What the error of a reduced observation is made of. The parts are independent, and all but the first are shared with others.
 *
 * @param own the standard deviation of pointing and reading, or the maker's figure for a distance
 * @param placements at its station, its target and an angle's backsight; none if it has a standard deviation of its own
 * @param firstCommon the number, within the whole net, of the first of the common errors of its station adjustment
 * @param loadings by how much it changes for one standard deviation of each of those
 */
public record Errors(double own, List<Placement> placements, int firstCommon, double[] loadings) {}
