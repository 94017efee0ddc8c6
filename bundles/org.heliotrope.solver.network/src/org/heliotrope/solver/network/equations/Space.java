package org.heliotrope.solver.network.equations;

/** The shape of the world: how coordinates give a sight in a station's horizon. The observation equations are the same in each. */
interface Space {
    /** The sight of the context's observation to one of its ends. */
    LineOfSight sight(EquationContext context, int end);

    /** Hands the context the derivatives by the coordinates, given the gradient along that sight. */
    void derive(EquationContext context, int end, LineOfSight gradient);

    /** Returns the horizontal distance, and hands the context its derivatives. */
    default double distance(EquationContext context) {
        LineOfSight sight = sight(context, EquationContext.TARGET);
        derive(
                context,
                EquationContext.TARGET,
                new LineOfSight(sight.north(), sight.east(), 0).dividedBy(sight.horizontal()));
        return sight.horizontal();
    }

    /** The radius against which k is reckoned; infinite where sights are straight. */
    double radius(EquationContext context);
}
