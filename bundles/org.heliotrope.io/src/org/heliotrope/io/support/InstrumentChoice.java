package org.heliotrope.io.support;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.heliotrope.geodesy.Angles;
import org.heliotrope.geodesy.Decimals;
import org.heliotrope.io.Transfer;
import org.heliotrope.model.Instrument;
import org.heliotrope.model.ModelFactory;
import org.heliotrope.model.Observation;
import org.heliotrope.model.ObservationGroup;
import org.heliotrope.model.finding.Origin;
import org.heliotrope.solver.Option;
import org.heliotrope.solver.Options;

/** The instrument of a file that says nothing about its precision. */
public final class InstrumentChoice {
    public static final Option NAME = Option.text(
            "instrument",
            "Instrument",
            "The name of an instrument of the net that the file is merged into; or, with the options below, that of a new one.");
    private static final Pattern ANGLE = Pattern.compile("(?i)([\\d.,]+)\\s*(\"|″|sec|cc|mgon)");
    private static final Pattern DISTANCE = Pattern.compile("(?i)([\\d.,]+)\\s*mm(?:\\s*\\+\\s*([\\d.,]+)\\s*ppm)?");
    private static final Option DIRECTION = Option.text(
                    "angle-sigma",
                    "One pointing",
                    "The standard deviation of a direction or a zenith angle; by default 3sec.")
            .readBy(InstrumentChoice::angle, "a number with its unit, such as 3sec, 10cc or 1mgon");
    private static final Option LENGTH = length("distance-sigma", "Distance", "By default 2mm+2ppm.");
    private static final Option CENTRING = length(
            "centring", "Centring", "Of the instrument and of each target, and of their heights; by default 0mm.");
    private static final Option LEVELLING = length("levelling-sigma", "Levelling, 1 km", "By default 1mm.");
    public static final List<Option> OPTIONS = List.of(NAME, DIRECTION, LENGTH, CENTRING, LEVELLING);

    private InstrumentChoice() {}

    /** Gives it to every group without an instrument in which an observation has no standard deviation of its own. */
    public static void apply(Assembly assembly, Transfer transfer) {
        Options options = transfer.options();
        List<ObservationGroup> groups = assembly.network.getGroups().stream()
                .filter(group -> group.getInstrument() == null
                        && group.getCovariance() == null
                        && !group.getObservations().stream().allMatch(Observation::isSetSigma))
                .toList();
        String name = options.text(NAME).isEmpty() ? "Default" : options.text(NAME);
        boolean described = OPTIONS.stream()
                .anyMatch(option -> option != NAME && !options.text(option).isEmpty());
        groups.forEach(group -> group.setInstrument(name));
        if (groups.isEmpty() || !described && !options.text(NAME).isEmpty()) {
            return;
        }
        assembly.network.getInstruments().add(create(name, options));
        if (!described) {
            assembly.report(Assembly.MESSAGES.info("instrument-assumed"), new Origin(transfer.fileName(), 0));
        }
    }

    public static Instrument create(String name, Options options) {
        BiFunction<Option, String, String> text =
                (option, usual) -> options.text(option).isEmpty() ? usual : options.text(option);
        Instrument instrument = ModelFactory.eINSTANCE.createInstrument();
        instrument.setName(name);
        instrument.setDirectionSigma(angle(text.apply(DIRECTION, "3sec")));
        instrument.setZenithSigma(instrument.getDirectionSigma());
        instrument.setAngleSigma(Math.sqrt(2) * instrument.getDirectionSigma());
        instrument.setAzimuthSigma(instrument.getAngleSigma());
        instrument.setDistanceSigma(terms(text.apply(LENGTH, "2mm+2ppm"))[0]);
        instrument.setDistancePpm(terms(text.apply(LENGTH, "2mm+2ppm"))[1]);
        instrument.setCentringSigma(terms(text.apply(CENTRING, "0mm"))[0]);
        instrument.setTargetCentringSigma(instrument.getCentringSigma());
        instrument.setVerticalCentringSigma(instrument.getCentringSigma());
        instrument.setLevellingSigma(terms(text.apply(LEVELLING, "1mm"))[0]);
        return instrument;
    }

    private static Option length(String key, String label, String description) {
        return Option.text(key, label, description)
                .readBy(InstrumentChoice::terms, "millimetres with their unit, such as 2mm");
    }

    private static double angle(String text) {
        Matcher parts = matching(ANGLE, text);
        String unit = parts.group(2).toLowerCase(Locale.ROOT);
        return Decimals.parseTyped(parts.group(1))
                * (unit.equals("cc") ? Angles.CC : unit.equals("mgon") ? Angles.GON / 1000 : Angles.ARC_SECOND);
    }

    /** Metres and parts per million. */
    private static double[] terms(String text) {
        Matcher parts = matching(DISTANCE, text);
        return new double[] {
            Decimals.parseTyped(parts.group(1)) / 1000, Decimals.parseTyped(Objects.toString(parts.group(2), "0"))
        };
    }

    private static Matcher matching(Pattern form, String text) {
        Matcher parts = form.matcher(text.strip());
        if (!parts.matches()) {
            throw new IllegalArgumentException(text);
        }
        return parts;
    }
}
