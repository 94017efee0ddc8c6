package org.heliotrope.solver.support;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.NonPositiveDefiniteMatrixException;
import org.heliotrope.model.Entry;
import org.heliotrope.model.access.AttributeForms;
import org.heliotrope.model.finding.Severity;
import org.heliotrope.model.reduction.Reduction;
import org.heliotrope.model.snapshot.ObservationData;
import org.heliotrope.model.snapshot.Snapshot;
import org.heliotrope.model.text.Catalog;
import org.heliotrope.model.text.Findings;
import org.heliotrope.solver.Result;

/** Picks the observations that a classical method can use, and accounts for the rest. */
public final class Screening {
    static final Catalog MESSAGES = new Catalog(Screening.class);

    private Screening() {}

    /** The indices of those that are on, measured and wanted. */
    public static List<Integer> usable(Snapshot network, Result.Builder result, Predicate<ObservationData> wanted) {
        Map<String, List<Integer>> byFate = IntStream.range(
                        0, network.observations().size())
                .filter(index -> !Reduction.of(network).isAbsorbed(index))
                .boxed()
                .collect(Collectors.groupingBy(
                        index -> {
                            ObservationData given = network.observations().get(index);
                            if (!given.enabled()) {
                                return "switched-off";
                            }
                            if (Double.isNaN(given.value())) {
                                return "not-measured";
                            }
                            if (given.points().stream().skip(1).anyMatch(given.from()::equals)) {
                                return "same-point";
                            }
                            return wanted.test(given) ? "" : "not-for-this-solver";
                        },
                        TreeMap::new,
                        Collectors.toList()));
        byFate.forEach((fate, indices) -> {
            if (!fate.isEmpty()) {
                result.omission(Findings.about(
                        MESSAGES,
                        network,
                        indices,
                        fate.equals("same-point") ? Severity.WARNING : Severity.INFO,
                        fate,
                        indices.size()));
            }
        });
        return byFate.getOrDefault("", List.of());
    }

    /** @throws Refusal unless each has a positive standard deviation, and each covariance is positive definite */
    public static void requireWeights(Snapshot network, List<Integer> indices) {
        List<Integer> lacking = indices.stream()
                .filter(index -> !(network.observations().get(index).sigma() > 0))
                .toList();
        if (!lacking.isEmpty()) {
            throw new Refusal(Findings.about(MESSAGES, network, lacking, Severity.ERROR, "sigma-missing"));
        }
        try {
            new SmallAdjustment(1).add(network, indices, index -> new double[2], index -> 1);
        } catch (NonPositiveDefiniteMatrixException indefinite) {
            throw new Refusal(Findings.about(
                    MESSAGES,
                    network,
                    List.of(indefinite.getRow()),
                    Severity.ERROR,
                    "covariance-not-positive-definite"));
        }
    }

    /** @throws Refusal if an entry of this kind lacks a value that it needs */
    public static <T extends Entry> List<T> entries(Snapshot network, Class<T> kind) {
        List<T> entries = network.entries(kind);
        for (T entry : entries) {
            entry.eClass().getEAttributes().stream()
                    .filter(attribute -> attribute.isRequired() && !entry.eIsSet(attribute))
                    .findFirst()
                    .ifPresent(lacking -> {
                        throw new Refusal(MESSAGES.error(
                                        "record-incomplete",
                                        AttributeForms.words(entry.eClass().getName()),
                                        entries.indexOf(entry) + 1,
                                        AttributeForms.words(lacking.getName()))
                                .at(network.originOf(entry)));
                    });
        }
        return entries;
    }
}
