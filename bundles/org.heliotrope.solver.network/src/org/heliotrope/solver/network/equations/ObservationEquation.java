package org.heliotrope.solver.network.equations;

/** One kind of observation as a function of the coordinates. */
interface ObservationEquation {
    /** Returns the value that the coordinates imply, and hands its partial derivatives to the context. */
    double evaluate(EquationContext context);
}
