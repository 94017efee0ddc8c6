package org.heliotrope.model.access;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.heliotrope.model.Network;
import org.heliotrope.model.SolverOption;

/** The options that a network keeps for its solvers. */
public final class StoredOptions {
    private StoredOptions() {}

    public static Map<String, String> of(Network network, String solver) {
        Map<String, String> options = new LinkedHashMap<>();
        for (SolverOption option : network.getSolverOptions()) {
            if (solver.equals(option.getSolver())) {
                options.put(option.getKey(), Objects.toString(option.getValue(), ""));
            }
        }
        return options;
    }
}
