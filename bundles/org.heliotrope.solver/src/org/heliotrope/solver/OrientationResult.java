package org.heliotrope.solver;

/**
 * The adjusted azimuth of the zero of one direction set, in the frame's sense of angles.
 *
 * @param observation the position of the set's first used direction in the snapshot's list
 */
public record OrientationResult(int observation, double value, double sigma) {}
