package org.heliotrope.solver.network.start;

import java.util.function.ToDoubleFunction;

/**
 * What pieces are built from.
 *
 * @param length the best horizontal length of a leg, or NaN
 */
record PlanData(Rays rays, Legs legs, ToDoubleFunction<Legs.Leg> length) {}
