package org.heliotrope.solver.network.estimation;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;

/** How the weights of the observations depart from their given ones. Immutable. */
public final class Reweighting {
    public static final Reweighting NONE = new Reweighting(new TreeMap<>(), index -> 1);

    /** A variance so many times as large takes an observation out, and yet leaves it a residual and a test. */
    private static final double REJECTED = 1e9;

    private final Map<Integer, Double> inflations;
    private final IntToDoubleFunction scales;

    private Reweighting(Map<Integer, Double> inflations, IntToDoubleFunction scales) {
        this.inflations = inflations;
        this.scales = scales;
    }

    /** The factor on one observation's own variance; its covariances stay. */
    public double inflation(int index) {
        return inflations.isEmpty() ? 1 : inflations.getOrDefault(index, 1.0);
    }

    /** @param factors by observation; one of 1 gives it its full weight again */
    public Reweighting inflating(Map<Integer, Double> factors) {
        Map<Integer, Double> all = new TreeMap<>(inflations);
        all.putAll(factors);
        all.values().removeIf(factor -> !(factor > 1));
        return new Reweighting(all, scales);
    }

    public Reweighting rejecting(List<Integer> observations) {
        return inflating(observations, REJECTED);
    }

    public Reweighting restoring(List<Integer> observations) {
        return inflating(observations, 1);
    }

    public boolean isRejected(int index) {
        return inflation(index) == REJECTED;
    }

    public List<Integer> rejected() {
        return inflations.keySet().stream().filter(this::isRejected).toList();
    }

    /** The factor on an observation's standard deviation, which its covariances follow. */
    public double scale(int index) {
        return scales.applyAsDouble(index);
    }

    public Reweighting scaling(IntToDoubleFunction factors) {
        return new Reweighting(inflations, factors);
    }

    private Reweighting inflating(List<Integer> observations, double factor) {
        return inflating(observations.stream().collect(Collectors.toMap(index -> index, index -> factor)));
    }
}
