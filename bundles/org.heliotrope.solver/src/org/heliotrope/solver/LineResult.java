package org.heliotrope.solver;

import java.util.Optional;
import org.heliotrope.geodesy.Ellipse;

/**
 * The precision of one end of an observed line against the other.
 *
 * @param from a position in the snapshot's list of points
 * @param length the horizontal length, or NaN in a levelling net
 * @param ellipse the relative standard ellipse, if an end's position was adjusted
 * @param lengthSigma the standard deviation of that length, or NaN
 * @param heightSigma the standard deviation of the height difference, or NaN
 */
public record LineResult(
        int from, int to, double length, Optional<Ellipse> ellipse, double lengthSigma, double heightSigma) {}
