package org.heliotrope.solver.network.diagnosis;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ObjDoubleConsumer;
import org.heliotrope.model.Axis;
import org.heliotrope.solver.network.equations.EquationContext;

/**
 * One mistake at one place.
 *
 * @param parameters the amounts by which it may have been made; none for a mistake such as a wrong name
 * @param undoing changes a draft of the net to what it would be without the mistake
 * @param verdict says what the mistake is, given its amounts; nothing if they are not like such a mistake
 * @param support evidence from outside the adjustment, counted as a fall in the sum of squares
 */
public record Hypothesis(
        List<Parameter> parameters,
        BiConsumer<Draft, double[]> undoing,
        Function<List<Amount>, Optional<Cause>> verdict,
        double support) {
    /** The derivative of an observation's misclosure by a parameter. The context stands at the observation. */
    public interface Effect {
        double on(EquationContext context, int observation);
    }

    /** @param start its first value, for a mistake so gross that there is no adjustment to estimate it from */
    public record Parameter(List<Integer> observations, Effect effect, double start) {
        public Parameter(List<Integer> observations, Effect effect) {
            this(observations, effect, 0);
        }

        /** Moves one end of some observations: 0 for the station, and 1 for the target. */
        public static Parameter shift(List<Integer> observations, int end, Axis axis) {
            return new Parameter(observations, (context, index) -> context.partial(end, axis));
        }

        /** Adds the same to their values. */
        public static Parameter addition(List<Integer> observations) {
            return new Parameter(observations, (context, index) -> -1);
        }
    }

    /** A mistake of no amount. */
    public static Hypothesis of(Consumer<Draft> undoing, Cause cause) {
        return new Hypothesis(List.of(), (draft, none) -> undoing.accept(draft), none -> Optional.of(cause), 0);
    }

    /** A mistake of one amount. */
    public static Hypothesis of(
            Parameter parameter, ObjDoubleConsumer<Draft> undoing, Function<Amount, Optional<Cause>> verdict) {
        return new Hypothesis(
                List.of(parameter),
                (draft, values) -> undoing.accept(draft, values[0]),
                amounts -> verdict.apply(amounts.get(0)),
                0);
    }

    public Hypothesis supportedBy(double evidence) {
        return new Hypothesis(parameters, undoing, verdict, evidence);
    }
}
