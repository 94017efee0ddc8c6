package org.heliotrope.editor.forms;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.heliotrope.editor.document.NetDocument;
import org.heliotrope.geodesy.AngleSense;
import org.heliotrope.geodesy.AngleUnit;
import org.heliotrope.geodesy.Angles;
import org.heliotrope.geodesy.Axes;
import org.heliotrope.geodesy.LengthUnit;
import org.heliotrope.model.Instrument;
import org.heliotrope.model.ModelFactory;
import org.heliotrope.model.ModelPackage;
import org.heliotrope.model.Network;
import org.heliotrope.model.ObservationGroup;
import org.heliotrope.model.SigmaUsed;
import org.heliotrope.model.SolverOption;
import org.heliotrope.model.access.Frames;
import org.heliotrope.model.access.Networks;
import org.heliotrope.model.edit.Edit;
import org.heliotrope.model.text.Notation;
import org.heliotrope.solver.Option;

/** The fields of a network's settings, instruments and groups. */
public final class NetworkFields {
    private static final String NO_INSTRUMENT = "(none)";
    private static final Map<Character, String> COMPASS = Map.of('N', "north", 'E', "east", 'S', "south", 'W', "west");
    private static final List<String> ANGLE_UNITS = List.of("degrees, minutes, seconds", "decimal degrees", "gon");

    private final Network network;
    private final Notation notation;

    public NetworkFields(NetDocument document) {
        network = document.network();
        notation = document.notation();
    }

    public List<Field> project() {
        return Property.fields(
                List.of(
                        Attributes.text("Title", ModelPackage.Literals.PROJECT__TITLE),
                        Attributes.text("Client", ModelPackage.Literals.PROJECT__CLIENT),
                        Attributes.text("Surveyor", ModelPackage.Literals.PROJECT__SURVEYOR),
                        Attributes.text("Description", ModelPackage.Literals.PROJECT__DESCRIPTION)),
                network.getProject());
    }

    /** The system comes last, since naming one replaces the frame. */
    public List<Field> earth() {
        List<Field> fields = new ArrayList<>(Property.fields(
                ModelProperties.of(
                        notation,
                        ModelPackage.Literals.SETTINGS__REFRACTION,
                        ModelPackage.Literals.SETTINGS__ESTIMATE_REFRACTION),
                network.getSettings()));
        fields.addAll(Property.fields(
                ModelProperties.of(
                        notation,
                        ModelPackage.Literals.LOCAL_FRAME__EARTH_RADIUS,
                        ModelPackage.Literals.FRAME__REFERENCE_HEIGHT,
                        ModelPackage.Literals.LOCAL_FRAME__GROUND_LEVEL),
                network.getFrame()));
        fields.add(new Property<>("Coordinate system", Frames::system)
                .editable((edit, any, text) -> Frames.setSystem(edit, text))
                .of(network));
        return fields;
    }

    public List<Field> frameAndUnits() {
        return List.of(
                Attributes.choice(
                                "Axes",
                                ModelPackage.Literals.FRAME__AXES,
                                List.of(Axes.values()),
                                axes -> "x " + COMPASS.get(axes.name().charAt(0)) + ", y "
                                        + COMPASS.get(axes.name().charAt(1)))
                        .of(network.getFrame()),
                Attributes.choice(
                                "Angles run",
                                ModelPackage.Literals.FRAME__ANGLE_SENSE,
                                List.of(AngleSense.values()),
                                NetworkFields::words)
                        .of(network.getFrame()),
                Attributes.choice(
                                "Show angles in",
                                ModelPackage.Literals.SETTINGS__ANGLE_UNIT,
                                List.of(AngleUnit.values()),
                                unit -> ANGLE_UNITS.get(unit.ordinal()))
                        .of(network.getSettings()),
                Attributes.choice(
                                "Show lengths in",
                                ModelPackage.Literals.SETTINGS__LENGTH_UNIT,
                                List.of(LengthUnit.values()),
                                unit -> words(unit).replace("us ", "US ").replace("prussian", "Prussian"))
                        .of(network.getSettings()));
    }

    public List<Field> tests() {
        Quantity probability =
                Quantity.plain("%", 0.01).requiring(value -> value > 0 && value < 1, "It must lie between 0 and 100 %");
        return Property.fields(
                List.of(
                        Attributes.choice(
                                "Precision",
                                ModelPackage.Literals.SETTINGS__SIGMA_USED,
                                SigmaUsed.VALUES,
                                used -> used == SigmaUsed.APRIORI ? "a priori" : "a posteriori"),
                        Attributes.number("Confidence", ModelPackage.Literals.SETTINGS__CONFIDENCE, any -> probability),
                        Attributes.number(
                                "Level of one test", ModelPackage.Literals.SETTINGS__SIGNIFICANCE, any -> probability),
                        Attributes.number("Power", ModelPackage.Literals.SETTINGS__POWER, any -> probability),
                        Attributes.number(
                                "Misclosure limit",
                                ModelPackage.Literals.SETTINGS__MISCLOSURE_LIMIT,
                                any -> Quantity.length(notation).positive())),
                network.getSettings());
    }

    public List<Field> instrument(Instrument instrument) {
        Function<Instrument, Quantity> angle =
                any -> Quantity.smallAngle(notation).positive();
        Function<Instrument, Quantity> length =
                any -> Quantity.smallLength(notation).requiring(value -> value >= 0, "It cannot be negative");
        List<Property<Instrument>> usual = List.of(
                new Property<>("Name", Instrument::getName).editable(this::rename),
                Attributes.number("Direction", ModelPackage.Literals.INSTRUMENT__DIRECTION_SIGMA, angle),
                Attributes.number("Angle", ModelPackage.Literals.INSTRUMENT__ANGLE_SIGMA, angle),
                Attributes.number("Azimuth", ModelPackage.Literals.INSTRUMENT__AZIMUTH_SIGMA, angle),
                Attributes.number("Zenith angle", ModelPackage.Literals.INSTRUMENT__ZENITH_SIGMA, angle),
                Attributes.number("Distance", ModelPackage.Literals.INSTRUMENT__DISTANCE_SIGMA, length),
                Attributes.<Instrument>number(
                        "… plus",
                        ModelPackage.Literals.INSTRUMENT__DISTANCE_PPM,
                        any -> Quantity.plain("ppm", 1).requiring(value -> value >= 0, "It cannot be negative")),
                Attributes.<Instrument>number(
                                "… to the power",
                                ModelPackage.Literals.INSTRUMENT__DISTANCE_EXPONENT,
                                any -> Quantity.plain("", 1))
                        .onlyIf(any -> any.getDistanceExponent() != 1),
                Attributes.number("Levelling, 1 km", ModelPackage.Literals.INSTRUMENT__LEVELLING_SIGMA, length));
        Stream<Property<Instrument>> others = ModelPackage.Literals.INSTRUMENT.getEAttributes().stream()
                .filter(attribute -> attribute.getFeatureID() > ModelPackage.INSTRUMENT__LEVELLING_SIGMA)
                .map(attribute -> ModelProperties.of(notation, attribute));
        return Property.fields(Stream.concat(usual.stream(), others).toList(), instrument);
    }

    public List<Field> group(ObservationGroup group) {
        List<String> instruments = Stream.concat(
                        Stream.of(NO_INSTRUMENT),
                        network.getInstruments().stream().map(Instrument::getName))
                .toList();
        return Property.fields(
                List.of(
                        Attributes.text("Name", ModelPackage.Literals.OBSERVATION_GROUP__NAME),
                        new Property<ObservationGroup>(
                                        "Instrument", any -> Objects.toString(any.getInstrument(), NO_INSTRUMENT))
                                .among(instruments)
                                .editable((edit, any, name) -> edit.set(
                                        any,
                                        ModelPackage.Literals.OBSERVATION_GROUP__INSTRUMENT,
                                        name.equals(NO_INSTRUMENT) ? null : name)),
                        Attributes.text("Note", ModelPackage.Literals.TRACEABLE__NOTE),
                        ModelProperties.<ObservationGroup>of(notation, ModelPackage.Literals.SETUP__ECCENTRICITY),
                        ModelProperties.<ObservationGroup>of(notation, ModelPackage.Literals.SETUP__CENTRE_ANGLE),
                        new Property<>(
                                "Observations",
                                any -> any.getObservations().size()
                                        + (any.getCovariance() == null ? "" : ", correlated"))),
                group);
    }

    /** A field for an option, as the solver describes it. */
    public Field option(String solver, Option option) {
        return new Field(
                option.label(),
                "",
                () -> Networks.options(network, solver).getOrDefault(option.key(), option.defaultValue()),
                option.choices(),
                Optional.of((edit, typed) -> {
                    String value = typed.strip();
                    option.problemWith(value).ifPresent(problem -> {
                        throw new IllegalArgumentException(problem);
                    });
                    edit.removeIf(
                            network.getSolverOptions(),
                            stored -> solver.equals(stored.getSolver())
                                    && option.key().equals(stored.getKey()));
                    SolverOption stored = ModelFactory.eINSTANCE.createSolverOption();
                    stored.setSolver(solver);
                    stored.setKey(option.key());
                    stored.setValue(value);
                    edit.add(network.getSolverOptions(), stored);
                }));
    }

    /** A total station and a level of ordinary quality, under a name that the network does not have yet. */
    public static Instrument newInstrument(Predicate<String> taken) {
        Instrument instrument = ModelFactory.eINSTANCE.createInstrument();
        instrument.setName(Networks.freeName("Instrument", taken));
        instrument.setDirectionSigma(3 * Angles.ARC_SECOND);
        instrument.setAngleSigma(4 * Angles.ARC_SECOND);
        instrument.setAzimuthSigma(10 * Angles.ARC_SECOND);
        instrument.setZenithSigma(5 * Angles.ARC_SECOND);
        instrument.setDistanceSigma(0.002);
        instrument.setDistancePpm(2);
        instrument.setLevellingSigma(0.001);
        return instrument;
    }

    private void rename(Edit edit, Instrument instrument, String name) {
        if (name.isEmpty()
                || network.getInstruments().stream()
                        .anyMatch(other -> other != instrument && name.equals(other.getName()))) {
            throw new IllegalArgumentException("An instrument needs a name of its own");
        }
        network.getGroups().stream()
                .filter(group -> instrument.getName().equals(group.getInstrument()))
                .forEach(group -> edit.set(group, ModelPackage.Literals.OBSERVATION_GROUP__INSTRUMENT, name));
        network.getEntries()
                .forEach(entry -> Optional.ofNullable(entry.eClass().getEStructuralFeature("instrument"))
                        .filter(named -> instrument.getName().equals(entry.eGet(named)))
                        .ifPresent(named -> edit.set(entry, named, name)));
        edit.set(instrument, ModelPackage.Literals.INSTRUMENT__NAME, name);
    }

    private static String words(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
