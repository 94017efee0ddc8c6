package org.heliotrope.model.reduction;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.heliotrope.model.HeightDifference;
import org.heliotrope.model.Instrument;
import org.heliotrope.model.LevellingLine;
import org.heliotrope.model.ModelFactory;
import org.heliotrope.model.Network;
import org.heliotrope.model.Observation;
import org.heliotrope.model.ObservationGroup;
import org.heliotrope.model.Setup;
import org.heliotrope.model.Sight;
import org.heliotrope.model.access.Instruments;
import org.heliotrope.model.access.Networks;
import org.heliotrope.model.access.Setups;
import org.heliotrope.model.finding.Finding;
import org.heliotrope.model.finding.Origin;
import org.heliotrope.model.snapshot.GroupData;
import org.heliotrope.model.snapshot.ObservationData;
import org.heliotrope.model.snapshot.ObservationType;
import org.heliotrope.model.snapshot.Snapshot;
import org.heliotrope.model.text.Notation;

/**
 * The means and sections of a network, made anew for each snapshot. No observation changes its position: a mean or a run of levelling
 * stands in the place of its first reading, and the other readings stay in the list as not enabled.
 */
public final class Reduction {

    /** The standard deviation that an instrument gives to one reading, without centring. */
    public interface BareSigmas {
        double of(Instrument instrument, Observation reading);
    }

    /** The standard deviation of a mean with all its parts, for whatever cannot take correlations. */
    public interface WholeSigmas {
        double of(ObservationData mean, Errors errors);
    }

    /**
     * @param observations as read, in the order of the network
     * @param groups of the snapshot
     */
    public record Input(
            List<ObservationData> observations,
            List<GroupData> groups,
            BareSigmas bareSigmas,
            WholeSigmas wholeSigmas) {}

    /** What became of a reading. */
    private static final class Fate {
        private @Nullable Pointing pointing;
        private @Nullable Errors errors;
        private List<Integer> readings = List.of();
        private double reduced = Double.NaN;
        private int mergedInto = -1;
        private boolean isStray;
        private boolean isSpare;
    }

    private static final Fate UNTOUCHED = new Fate();

    /** That of a snapshot whose readings stand as they were read. */
    public static final Reduction NONE = new Reduction(
            Networks.create(),
            new Input(List.of(), List.of(), (instrument, reading) -> Double.NaN, (mean, errors) -> Double.NaN));

    private final List<ObservationData> asBooked;
    private final List<ObservationData> asRead;
    private final List<ObservationData> reduced;
    private final @Nullable Fate[] fates;
    private final List<ReducedSetup> setups = new ArrayList<>();
    private final Levelling levelling;
    private final Set<String> sideShots;
    private final Set<String> folded = new HashSet<>();
    private final List<Finding> findings;
    private @Nullable WholeSigmas wholeSigmas;
    private int commonErrors;

    public Reduction(Network network, Input input) {
        asBooked = input.observations;
        asRead = new ArrayList<>(input.observations);
        reduced = new ArrayList<>(input.observations);
        fates = new @Nullable Fate[reduced.size()];
        wholeSigmas = input.wholeSigmas;
        levelling = new Levelling(network, input.observations);
        Notation notation = new Notation(
                network.getSettings().getAngleUnit(), network.getSettings().getLengthUnit());
        SetupFindings found = new SetupFindings(
                notation,
                index -> new Origin(
                        input.groups.get(asRead.get(index).group()).origin().file(),
                        asRead.get(index).line()));
        for (int g = 0; g < network.getGroups().size(); g++) {
            ObservationGroup group = network.getGroups().get(g);
            if (Setups.isReduced(group)) {
                Instrument instrument = Instruments.find(network, Objects.toString(group.getInstrument(), ""))
                        .orElseGet(ModelFactory.eINSTANCE::createInstrument);
                reduce((Setup) group, instrument, input.groups.get(g).first(), input, found);
            } else if (group instanceof LevellingLine line && group.getCovariance() == null) {
                levelling.reduce(this, line, input.groups.get(g).first());
            }
        }
        levelling.turningPoints().forEach(point -> folded.add(point.name()));
        sideShots = SideShots.find(network, setups, reduced);
        findings = Stream.concat(found.all().stream(), LooseRounds.find(network).stream())
                .toList();
        wholeSigmas = null;
    }

    public static Reduction of(Snapshot network) {
        return network.adapt(Reduction.class);
    }

    /** Whether it leaves every observation as it was read. */
    public boolean isEmpty() {
        return setups.isEmpty() && folded.isEmpty();
    }

    /** What a solver takes. */
    public List<ObservationData> observations() {
        return Collections.unmodifiableList(reduced);
    }

    /** Every reading on its own. A direction is in face I, and its set is one setting of the circle. */
    public List<ObservationData> asRead() {
        return Collections.unmodifiableList(asRead);
    }

    /** Every reading before its face and its round were looked for. */
    public List<ObservationData> asBooked() {
        return Collections.unmodifiableList(asBooked);
    }

    public List<ReducedSetup> setups() {
        return Collections.unmodifiableList(setups);
    }

    public Levelling levelling() {
        return levelling;
    }

    public List<Finding> findings() {
        return findings;
    }

    /** The readings that went into the observation at a position, which is the first of them. */
    public List<Integer> readingsOf(int index) {
        return fate(index).readings.isEmpty() ? List.of(index) : fate(index).readings;
    }

    /** The position of the observation that a reading went into; its own if it went into none. */
    public int observationOf(int reading) {
        return fate(reading).mergedInto < 0 ? reading : fate(reading).mergedInto;
    }

    /** Whether a reading is no observation of its own because of the reduction, and not because the user has switched it off. */
    public boolean isAbsorbed(int reading) {
        return observationOf(reading) != reading || isStray(reading);
    }

    /** Whether a reading is switched off, but would be no observation of its own if it were on. */
    public boolean isSpare(int reading) {
        return fate(reading).isSpare;
    }

    public boolean isStray(int reading) {
        return fate(reading).isStray;
    }

    /** A reading of a set-up as it compares with its mean; NaN for any other. */
    public double reducedValue(int reading) {
        return fate(reading).reduced;
    }

    public Optional<Pointing> pointing(int reading) {
        return Optional.ofNullable(fate(reading).pointing);
    }

    /** Nothing if the observation is no mean of a set-up. */
    public Optional<Errors> errors(int index) {
        return Optional.ofNullable(fate(index).errors);
    }

    public boolean isSideShot(String point) {
        return sideShots.contains(point);
    }

    public boolean isSideShot(ObservationData observation) {
        return sideShots.contains(observation.to());
    }

    /** Whether a point lies within a run of levelling, and so is no point of the net. */
    public boolean isFolded(String point) {
        return folded.contains(point);
    }

    int reserveCommonErrors(int count) {
        commonErrors += count;
        return commonErrors - count;
    }

    void enter(Reading reading) {
        ownFate(reading.index).pointing = reading.pointing;
        if (reading.type() == ObservationType.DIRECTION) {
            asRead.set(
                    reading.index,
                    changed(
                            reading.given,
                            reading.value,
                            reading.given.sigma(),
                            reading.pointing.circle,
                            reading.given.enabled()));
        } else if (!reading.type().isAngular() && reading.value != reading.given.value()) {
            asRead.set(reading.index, reading.given.with(reading.value, reading.given.sigma()));
        }
    }

    void enterSeries(Series series) {
        Reading lead =
                series.used().isEmpty() ? series.readings.get(0) : series.used().get(0);
        for (Reading reading : series.readings) {
            ownFate(reading.index).isSpare = reading != lead && !reading.given.enabled();
        }
    }

    void enterReduced(Reading reading, double value, int set) {
        Fate fate = ownFate(reading.index);
        fate.reduced = value;
        fate.isStray = reading.isStray;
        reduced.set(reading.index, changed(reading.given, value, reading.given.sigma(), set, false));
    }

    void enterMean(List<Reading> readings, double value, Errors errors) {
        int index = readings.get(0).index;
        ObservationData lead = reduced.get(index);
        boolean keepsSigma = errors.placements().isEmpty() && readings.size() == 1;
        double sigma =
                keepsSigma ? lead.sigma() : Objects.requireNonNull(wholeSigmas).of(lead, errors);
        reduced.set(index, changed(lead, value, sigma, lead.set(), true));
        if (!lead.fixed()) {
            ownFate(index).errors = errors;
        }
        if (readings.size() > 1) {
            merge(readings.stream().map(reading -> reading.index).toList());
        }
    }

    void enterRun(List<Integer> steps, String to, double rise, double sigma, double length) {
        for (int index : steps) {
            ObservationData step = asRead.get(index);
            reduced.set(index, changed(step, step.value(), step.sigma(), 0, false));
        }
        ObservationData lead = asRead.get(steps.get(0));
        reduced.set(
                steps.get(0),
                new ObservationData(
                        lead.type(),
                        lead.from(),
                        to,
                        "",
                        rise,
                        sigma,
                        0,
                        0,
                        length,
                        0,
                        lead.enabled(),
                        false,
                        lead.surface(),
                        lead.group(),
                        lead.line()));
        merge(steps);
    }

    private void reduce(Setup setup, Instrument instrument, int first, Input input, SetupFindings found) {
        Map<String, List<Integer>> byStation = new LinkedHashMap<>();
        for (int row = 0; row < setup.getObservations().size(); row++) {
            Observation reading = setup.getObservations().get(row);
            if (reading instanceof Sight || reading instanceof HeightDifference) {
                byStation
                        .computeIfAbsent(asRead.get(first + row).from(), any -> new ArrayList<>())
                        .add(row);
            }
        }
        for (List<Integer> rows : byStation.values()) {
            FieldSheet sheet = new FieldSheet(setup, instrument, rows, first, input);
            setups.add(new SetupReducer(this, setup, instrument, sheet).reduce(found));
        }
    }

    private void merge(List<Integer> readings) {
        ownFate(readings.get(0)).readings = readings;
        readings.forEach(index -> ownFate(index).mergedInto = readings.get(0));
    }

    private Fate fate(int index) {
        Fate fate = index < fates.length ? fates[index] : null;
        return fate == null ? UNTOUCHED : fate;
    }

    private Fate ownFate(int index) {
        if (fates[index] == null) {
            fates[index] = new Fate();
        }
        return fate(index);
    }

    private static ObservationData changed(
            ObservationData given, double value, double sigma, int set, boolean enabled) {
        return new ObservationData(
                given.type(),
                given.from(),
                given.to(),
                given.backsight(),
                value,
                sigma,
                given.instrumentHeight(),
                given.targetHeight(),
                given.routeLength(),
                given.type() == ObservationType.DIRECTION ? set : 0,
                enabled,
                given.fixed(),
                given.surface(),
                given.group(),
                given.line());
    }
}
