package org.heliotrope.io.support;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.heliotrope.geodesy.Angles;
import org.heliotrope.geodesy.Decimals;
import org.heliotrope.io.Transfer;
import org.heliotrope.io.text.Code;
import org.heliotrope.model.Instrument;
import org.heliotrope.model.ModelFactory;
import org.heliotrope.model.Mount;
import org.heliotrope.model.Observation;
import org.heliotrope.model.ObservationGroup;
import org.heliotrope.model.Sight;
import org.heliotrope.model.access.Setups;
import org.heliotrope.model.edit.Edit;
import org.heliotrope.model.finding.Origin;
import org.heliotrope.model.reduction.Mounts;
import org.heliotrope.model.text.LinearFigure;
import org.heliotrope.solver.Option;
import org.heliotrope.solver.Options;

/** The instrument of a file that says nothing about its precision. */
public final class InstrumentChoice {
    public static final Option NAME = Option.text(
            "instrument",
            "Instrument",
            "One of the library (TS-0.5, TS-1, TS-2, TS-3, TS-5, Level-0.3, Level-1, Level-2 or your own), or of the net that the file is merged into; or, with the options below, the name of a new one.");

    private static final Pattern ANGLE = Pattern.compile("(?i)([\\d.,]+)\\s*(\"|″|sec|cc|mgon)");
    private static final String MOUNTS = "pillar, forced, tripod, pole, or millimetres with their unit, such as 2mm";

    private static final Option DIRECTION = Option.text(
                    "angle-sigma",
                    "One pointing",
                    "The standard deviation of a direction or a zenith angle; by default 3sec.")
            .readBy(InstrumentChoice::angle, "a number with its unit, such as 3sec, 10cc or 1mgon");
    private static final Option LENGTH = length("distance-sigma", "Distance", "By default 2mm+2ppm.");
    private static final Option CENTRING = Option.text(
                    "centring",
                    "Centring",
                    "Of the instrument and of each target, and of their heights: pillar, forced, tripod, pole, or a figure. By default a tripod's 1mm; for STAR*NET, the project's.")
            .readBy(InstrumentChoice::centring, MOUNTS);
    private static final Option TARGETS = Option.text(
                    "target-centring", "Centring of targets", "If it is not that of the instrument.")
            .readBy(InstrumentChoice::centring, MOUNTS);
    private static final Option LEVELLING = length("levelling-sigma", "Levelling, 1 km", "By default 1mm.");

    public static final List<Option> OPTIONS = List.of(NAME, DIRECTION, LENGTH, CENTRING, TARGETS, LEVELLING);

    private InstrumentChoice() {}

    /** For a file of raw readings: its set-ups will be reduced, and stand on tripods unless the user says otherwise. */
    public static void applyToRaw(Assembly assembly, Transfer transfer) throws IOException {
        for (ObservationGroup group : assembly.network.getGroups()) {
            Setups.reduce(new Edit(assembly.network), group);
        }
        applyToRaw(assembly, transfer, Optional.empty());
    }

    /** The same for set-ups that have their targets already, in a file that may state its instrument. */
    public static void applyToRaw(Assembly assembly, Transfer transfer, Optional<Instrument> stated)
            throws IOException {
        Instrument usual = stated.orElseGet(InstrumentChoice::usual);
        InstrumentLibrary.mount(usual, Mounts.of(Mount.TRIPOD), Mounts.of(Mount.TRIPOD));
        boolean isAssumed = apply(assembly, transfer, usual);
        if (isAssumed && transfer.options().text(CENTRING).isEmpty() && lacksSigmas(assembly)) {
            assembly.report(Code.CENTRING_ASSUMED.info(), new Origin(transfer.fileName(), 0));
        }
    }

    /** Gives it to every group without an instrument in which an observation has no standard deviation of its own. */
    public static void apply(Assembly assembly, Transfer transfer) throws IOException {
        apply(assembly, transfer, usual());
    }

    public static Instrument create(String name, Options options) {
        Instrument instrument = usual();
        instrument.setName(name);
        describe(instrument, options);
        return instrument;
    }

    /** Says whether any group was given an instrument whose centring is not the user's own. */
    private static boolean apply(Assembly assembly, Transfer transfer, Instrument usual) throws IOException {
        Options options = transfer.options();
        List<ObservationGroup> groups = assembly.network.getGroups().stream()
                .filter(group -> group.getInstrument() == null
                        && group.getCovariance() == null
                        && !group.getObservations().stream().allMatch(Observation::isSetSigma))
                .toList();
        String chosen = options.text(NAME).strip();
        Optional<Instrument> known = chosen.isEmpty() ? Optional.empty() : InstrumentLibrary.find(chosen);
        boolean isDescribed = OPTIONS.stream()
                .anyMatch(option -> option != NAME && !options.text(option).isEmpty());
        boolean isStated = usual.getName() != null;
        usual.setName(chosen.isEmpty() ? Objects.toString(usual.getName(), "Default") : chosen);
        Instrument instrument = known.orElse(usual);
        groups.forEach(group -> group.setInstrument(instrument.getName()));
        if (groups.isEmpty() || known.isEmpty() && !isDescribed && !chosen.isEmpty()) {
            return false;
        }
        describe(instrument, options);
        assembly.network.getInstruments().add(instrument);
        if (chosen.isEmpty() && !isDescribed && !isStated) {
            assembly.report(Code.INSTRUMENT_ASSUMED.info(), new Origin(transfer.fileName(), 0));
        }
        return known.isEmpty()
                || InstrumentLibrary.classes().stream()
                        .anyMatch(each -> each.getName().equals(instrument.getName()));
    }

    private static boolean lacksSigmas(Assembly assembly) {
        return assembly.observations()
                .anyMatch(observation -> observation instanceof Sight && !observation.isSetSigma());
    }

    private static Instrument usual() {
        Instrument instrument = ModelFactory.eINSTANCE.createInstrument();
        InstrumentLibrary.setPointing(instrument, 3 * Angles.ARC_SECOND);
        instrument.setDistanceSigma(0.002);
        instrument.setDistancePpm(2);
        instrument.setLevellingSigma(0.001);
        return instrument;
    }

    private static void describe(Instrument instrument, Options options) {
        if (!options.text(DIRECTION).isEmpty()) {
            InstrumentLibrary.setPointing(instrument, angle(options.text(DIRECTION)));
        }
        if (!options.text(LENGTH).isEmpty()) {
            LinearFigure figure = LinearFigure.parse(options.text(LENGTH));
            instrument.setDistanceSigma(figure.constant());
            instrument.setDistancePpm(figure.ppm());
        }
        if (!options.text(CENTRING).isEmpty()) {
            InstrumentLibrary.mount(instrument, centring(options.text(CENTRING)), centring(options.text(CENTRING)));
        }
        if (!options.text(TARGETS).isEmpty()) {
            InstrumentLibrary.mount(
                    instrument, Mounts.ofInstrument(Mount.UNSTATED, instrument), centring(options.text(TARGETS)));
        }
        if (!options.text(LEVELLING).isEmpty()) {
            instrument.setLevellingSigma(
                    LinearFigure.parse(options.text(LEVELLING)).constant());
        }
    }

    private static Option length(String key, String label, String description) {
        return Option.text(key, label, description)
                .readBy(LinearFigure::parse, "millimetres with their unit, such as 2mm");
    }

    private static Mounts.Figures centring(String text) {
        Mount mount = Mount.getByName(text.strip().toLowerCase(Locale.ROOT));
        if (mount != null) {
            return Mounts.of(mount);
        }
        double sigma = LinearFigure.parse(text).constant();
        return new Mounts.Figures(sigma, sigma);
    }

    private static double angle(String text) {
        Matcher parts = ANGLE.matcher(text.strip());
        if (!parts.matches()) {
            throw new IllegalArgumentException(text);
        }
        return Decimals.parseTyped(parts.group(1))
                * switch (parts.group(2).toLowerCase(Locale.ROOT)) {
                    case "cc" -> Angles.CC;
                    case "mgon" -> Angles.GON / 1000;
                    default -> Angles.ARC_SECOND;
                };
    }
}
