package org.heliotrope.solver.network.selection;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;

/** How the weights of the observations depart from their given ones. */
public final class Reweighting {
    /** A variance so many times as large takes an observation out, and yet leaves it a residual and a test. */
    private static final double REJECTED = 1e9;

    private final Map<Integer, Double> inflations = new TreeMap<>();
    private IntToDoubleFunction scales = index -> 1;

    /** The factor on one observation's own variance; its covariances stay. */
    public double inflation(int index) {
        return inflations.isEmpty() ? 1 : inflations.getOrDefault(index, 1.0);
    }

    public void inflate(int index, double factor) {
        if (factor > 1) {
            inflations.put(index, factor);
        } else {
            inflations.remove(index);
        }
    }

    public void reject(int index) {
        inflate(index, REJECTED);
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

    public void setScales(IntToDoubleFunction factors) {
        scales = factors;
    }
}
