package org.heliotrope.algebra;

/** A vector that is zero except at the given unknowns. */
public record SparseVector(int[] unknowns, double[] values) {}
