package org.heliotrope.solver.network.blunders;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.heliotrope.document.Row;
import org.heliotrope.document.Section;
import org.heliotrope.geodesy.Decimals;
import org.heliotrope.model.Instrument;
import org.heliotrope.model.ModelPackage;
import org.heliotrope.model.Observation;
import org.heliotrope.model.ObservationGroup;
import org.heliotrope.model.access.Groups;
import org.heliotrope.model.access.Instruments;
import org.heliotrope.model.access.Points;
import org.heliotrope.model.edit.Edit;
import org.heliotrope.model.finding.Finding;
import org.heliotrope.model.finding.Phrase;
import org.heliotrope.model.snapshot.BandMatrix;
import org.heliotrope.model.snapshot.ObservationData;
import org.heliotrope.model.snapshot.ObservationType;
import org.heliotrope.model.snapshot.Snapshot;
import org.heliotrope.solver.Option;
import org.heliotrope.solver.Progress;
import org.heliotrope.solver.Result;
import org.heliotrope.solver.network.estimation.Iteration;
import org.heliotrope.solver.network.estimation.Reweighting;
import org.heliotrope.solver.network.reliability.Evaluation;
import org.heliotrope.solver.network.text.Code;
import org.heliotrope.solver.network.text.Messages;
import org.heliotrope.solver.support.Sheets;

/** Finds the factor by which each group's standard deviations are off: its vᵀP v over its redundancy, iterated (Förstner). */
public final class VarianceComponents {
    public static final Option WHEN = Option.choice(
            "variances",
            "Variance components",
            "Estimates by how much the standard deviations of each type and instrument are off.",
            "off",
            "on");

    private static final int ROUNDS = 25;

    /** With less redundancy a group keeps its standard deviations. */
    private static final double LEAST_REDUNDANCY = 2;

    private record Group(ObservationType type, String instrument) {}

    private final Snapshot network;
    private final Map<Group, Double> factors =
            new TreeMap<>(Comparator.comparing(Group::type).thenComparing(Group::instrument));
    private final Map<Group, Double> redundancies = new HashMap<>();

    public VarianceComponents(Snapshot network) {
        this.network = network;
    }

    /** Returns the adjustment with the given weights again. */
    public Evaluation estimate(Evaluation first, Function<Reweighting, Iteration.Outcome> rerun, Progress progress) {
        Reweighting given = first.design.reweighting();
        Evaluation now = first;
        for (int round = 0; round < ROUNDS && improve(now) > 0.002; round++) {
            Map<Group, Double> found = Map.copyOf(factors);
            Reweighting scaled = given.scaling(index -> found.getOrDefault(groupOf(index), 1.0));
            now = new Evaluation(now.design, now.estimate, rerun.apply(scaled), progress);
        }
        return new Evaluation(now.design, now.estimate, rerun.apply(given), progress);
    }

    public Result report() {
        Result.Builder result = Result.builder(network);
        if (factors.isEmpty()) {
            result.finding(Code.VARIANCES_FOUND.worded("none").info());
            return result.build();
        }
        factors.forEach((group, factor) ->
                result.value("sigma_factor[" + group.type.id() + ":" + group.instrument + "]", factor));
        Finding found = Code.VARIANCES_FOUND.info(factors.entrySet().stream()
                .<Phrase>map(entry ->
                        language -> (entry.getKey().type.label().in(language) + " " + entry.getKey().instrument).strip()
                                + " × " + Decimals.fixed(entry.getValue(), 2))
                .toList());
        result.finding(
                factors.values().stream().allMatch(factor -> Math.abs(factor - 1) < 0.01)
                        ? found
                        : found.withFix(Messages.CATALOG.phrase("fix.variances"), this::apply));
        result.section(Sheets.section(
                Messages.CATALOG,
                network,
                sheets -> Section.of(
                        sheets.text("variances"),
                        sheets.note("variances.note"),
                        sheets.table(
                                "type instrument 'Σr': factor: 's':",
                                factors.entrySet().stream().map(entry -> {
                                    double redundancy = redundancies.getOrDefault(entry.getKey(), 0.0);
                                    return Row.of(
                                            entry.getKey().type.label().in(sheets.language()),
                                            entry.getKey().instrument,
                                            Decimals.fixed(redundancy, 1),
                                            Decimals.fixed(entry.getValue(), 3),
                                            Decimals.fixed(entry.getValue() / Math.sqrt(2 * redundancy), 3));
                                })))));
        return result.build();
    }

    /** Returns the largest relative change. */
    private double improve(Evaluation now) {
        Map<Group, Double> squares = new HashMap<>();
        redundancies.clear();
        now.observations.stream()
                .filter(tested ->
                        !Double.isNaN(tested.w()) && !now.design.reweighting().isRejected(tested.index()))
                .forEach(tested -> {
                    squares.merge(groupOf(tested.index()), now.statistics.shareOfSquares(tested), Double::sum);
                    redundancies.merge(groupOf(tested.index()), tested.redundancy(), Double::sum);
                });
        squares.replaceAll((group, sum) -> Math.sqrt(sum / redundancies.getOrDefault(group, 0.0)));
        squares.entrySet()
                .removeIf(entry -> redundancies.getOrDefault(entry.getKey(), 0.0) < LEAST_REDUNDANCY
                        || !(entry.getValue() > 1e-3));
        squares.forEach((group, ratio) -> factors.merge(group, ratio, (before, more) -> before * more));
        return squares.values().stream()
                .mapToDouble(ratio -> Math.abs(ratio - 1))
                .max()
                .orElse(0);
    }

    /** Types that share an instrument's value, or a covariance matrix, are one group. */
    private Group groupOf(int index) {
        ObservationData given = network.observations().get(index);
        ObservationType type = given.type();
        if (type.isVector()) {
            type = ObservationType.VECTOR_X;
        } else if (type.isCoordinate() && !type.isAngular()) {
            type = ObservationType.COORDINATE_X;
        } else if (type == ObservationType.SLOPE_DISTANCE) {
            type = ObservationType.DISTANCE;
        }
        return new Group(type, network.groups().get(given.group()).instrument());
    }

    private void apply(Edit edit) {
        IntToDoubleFunction factor = index -> factors.getOrDefault(groupOf(index), 1.0);
        int index = 0;
        for (ObservationGroup group : edit.network().getGroups()) {
            int first = index;
            Groups.covariance(group)
                    .ifPresent(matrix -> edit.set(
                            group.getCovariance(),
                            ModelPackage.Literals.COVARIANCE__VALUES,
                            BandMatrix.of(
                                            matrix.size(),
                                            matrix.band(),
                                            (i, j) -> matrix.get(i, j)
                                                    * factor.applyAsDouble(first + i)
                                                    * factor.applyAsDouble(first + j))
                                    .values()));
            for (Observation observation : group.getObservations()) {
                scale(edit, observation, ModelPackage.Literals.OBSERVATION__SIGMA, factor.applyAsDouble(index++));
            }
        }
        for (; index < network.observations().size(); index++) {
            ObservationData weighted = network.observations().get(index);
            scale(
                    edit,
                    edit.network().getPoints().get(network.indexOf(weighted.from())),
                    Points.sigmaAttribute(weighted.type().axis()),
                    factor.applyAsDouble(index));
        }
        factors.forEach((group, ratio) -> Instruments.find(edit.network(), group.instrument)
                .ifPresent(instrument ->
                        attributesOf(group.type).forEach(attribute -> scale(edit, instrument, attribute, ratio))));
        edit.network().getInstruments().forEach(instrument -> scaleCentring(edit, instrument));
    }

    /** The factors hold for whole standard deviations. Centring is part of all sights, so it takes the geometric mean of theirs. */
    private void scaleCentring(Edit edit, Instrument instrument) {
        double mean = Math.exp(factors.entrySet().stream()
                .filter(entry -> entry.getKey().instrument.equals(instrument.getName())
                        && entry.getKey().type != ObservationType.HEIGHT_DIFFERENCE)
                .mapToDouble(entry -> Math.log(entry.getValue()))
                .average()
                .orElse(0));
        for (EAttribute attribute : List.of(
                ModelPackage.Literals.INSTRUMENT__CENTRING_SIGMA,
                ModelPackage.Literals.INSTRUMENT__TARGET_CENTRING_SIGMA,
                ModelPackage.Literals.INSTRUMENT__VERTICAL_CENTRING_SIGMA,
                ModelPackage.Literals.INSTRUMENT__TARGET_HEIGHT_SIGMA)) {
            scale(edit, instrument, attribute, mean);
        }
    }

    private static void scale(Edit edit, EObject owner, EAttribute attribute, double factor) {
        if (owner.eIsSet(attribute)) {
            edit.set(owner, attribute, (Double) owner.eGet(attribute) * factor);
        }
    }

    private static List<EAttribute> attributesOf(ObservationType type) {
        return switch (type) {
            case DIRECTION -> List.of(ModelPackage.Literals.INSTRUMENT__DIRECTION_SIGMA);
            case ANGLE -> List.of(ModelPackage.Literals.INSTRUMENT__ANGLE_SIGMA);
            case AZIMUTH -> List.of(ModelPackage.Literals.INSTRUMENT__AZIMUTH_SIGMA);
            case ZENITH_ANGLE -> List.of(ModelPackage.Literals.INSTRUMENT__ZENITH_SIGMA);
            case DISTANCE ->
                List.of(
                        ModelPackage.Literals.INSTRUMENT__DISTANCE_SIGMA,
                        ModelPackage.Literals.INSTRUMENT__DISTANCE_PPM);
            case HEIGHT_DIFFERENCE ->
                List.of(
                        ModelPackage.Literals.INSTRUMENT__LEVELLING_SIGMA,
                        ModelPackage.Literals.INSTRUMENT__BAROMETRIC_SIGMA);
            default -> List.of();
        };
    }
}
