package org.heliotrope.solver.network.mistakes;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.heliotrope.model.Axis;
import org.heliotrope.solver.network.diagnosis.Draft;
import org.heliotrope.solver.network.diagnosis.Evidence;
import org.heliotrope.solver.network.diagnosis.Hypothesis;
import org.heliotrope.solver.network.equations.EquationContext;
import org.heliotrope.solver.network.selection.Selection;

/**
 * A shift of a point as only some observations saw it, taken as linear.
 *
 * @param effects for each observation that took part, by how much it reads too much for a metre
 */
record Offset(Map<Integer, Double> effects) {
    static Offset of(Evidence evidence, List<Integer> observations, String point, Axis axis) {
        Selection selection = evidence.selection();
        EquationContext context = new EquationContext(selection, evidence.estimate());
        Map<Integer, Double> effects = new LinkedHashMap<>();
        for (int index : observations.stream().filter(selection::isUsed).toList()) {
            context.misclosure(index);
            effects.put(
                    index, context.partial(selection.observation(index).points().indexOf(point), axis));
        }
        return new Offset(effects);
    }

    Hypothesis.Parameter parameter() {
        return new Hypothesis.Parameter(
                List.copyOf(effects.keySet()), (context, index) -> effects.getOrDefault(index, 0.0));
    }

    void undo(Draft draft, double metres) {
        effects.forEach((index, effect) -> draft.changeValues(List.of(index), value -> value - effect * metres));
    }
}
