package org.heliotrope.model.snapshot;

import org.heliotrope.geodesy.AngleSense;
import org.heliotrope.geodesy.Axes;

/**
 * A local Cartesian frame.
 *
 * @param plumbLineRadius how far below the middle of the net the plumb lines meet; infinite if they are parallel
 */
public record FrameData(Axes axes, AngleSense angleSense, double plumbLineRadius) {}
