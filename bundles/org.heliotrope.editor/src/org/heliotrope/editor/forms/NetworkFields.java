package org.heliotrope.editor.forms;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.heliotrope.editor.document.NetDocument;
import org.heliotrope.editor.words.OptionWords;
import org.heliotrope.editor.words.Words;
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
import org.heliotrope.model.Project;
import org.heliotrope.model.SigmaUsed;
import org.heliotrope.model.SolverOption;
import org.heliotrope.model.access.Frames;
import org.heliotrope.model.access.Networks;
import org.heliotrope.model.edit.Edit;
import org.heliotrope.model.finding.Phrase;
import org.heliotrope.model.text.Notation;
import org.heliotrope.solver.Option;

/** The fields of a network's settings, instruments and groups. */
public final class NetworkFields {
    private static final Words WORDS = new Words(NetworkFields.class);
    private static final String NO_INSTRUMENT = WORDS.text("no-instrument");

    private final Network network;
    private final Notation notation;

    public NetworkFields(NetDocument document) {
        network = document.network();
        notation = document.notation();
    }

    public List<Field> project() {
        Project project = network.getProject();
        return List.of(
                Attributes.text(WORDS.phrase("title"), ModelPackage.Literals.PROJECT__TITLE)
                        .of(project),
                Attributes.text(WORDS.phrase("client"), ModelPackage.Literals.PROJECT__CLIENT)
                        .of(project),
                Attributes.text(WORDS.phrase("surveyor"), ModelPackage.Literals.PROJECT__SURVEYOR)
                        .of(project),
                Attributes.text(WORDS.phrase("description"), ModelPackage.Literals.PROJECT__DESCRIPTION)
                        .of(project)
                        .asLong());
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
        fields.add(new Property<>(WORDS.phrase("system"), Frames::system)
                .editable((edit, any, text) -> Frames.setSystem(edit, text))
                .of(network));
        return fields;
    }

    public List<Field> frameAndUnits() {
        return List.of(
                Attributes.choice(
                                WORDS.phrase("axes"),
                                ModelPackage.Literals.FRAME__AXES,
                                List.of(Axes.values()),
                                axes -> WORDS.phrase("axes-directions", compass(axes, 0), compass(axes, 1)))
                        .of(network.getFrame()),
                Attributes.choice(
                                WORDS.phrase("angle-sense"),
                                ModelPackage.Literals.FRAME__ANGLE_SENSE,
                                List.of(AngleSense.values()),
                                NetworkFields::word)
                        .of(network.getFrame()),
                Attributes.choice(
                                WORDS.phrase("angle-unit"),
                                ModelPackage.Literals.SETTINGS__ANGLE_UNIT,
                                List.of(AngleUnit.values()),
                                NetworkFields::word)
                        .of(network.getSettings()),
                Attributes.choice(
                                WORDS.phrase("length-unit"),
                                ModelPackage.Literals.SETTINGS__LENGTH_UNIT,
                                List.of(LengthUnit.values()),
                                NetworkFields::word)
                        .of(network.getSettings()));
    }

    public List<Field> tests() {
        Quantity probability =
                Quantity.plain("%", 0.01).requiring(value -> value > 0 && value < 1, WORDS.text("percentage"));
        return Property.fields(
                List.of(
                        Attributes.choice(
                                WORDS.phrase("precision"),
                                ModelPackage.Literals.SETTINGS__SIGMA_USED,
                                SigmaUsed.VALUES,
                                used -> used == SigmaUsed.APRIORI ? Phrase.of("a priori") : Phrase.of("a posteriori")),
                        Attributes.number(
                                WORDS.phrase("confidence"),
                                ModelPackage.Literals.SETTINGS__CONFIDENCE,
                                any -> probability),
                        Attributes.number(
                                WORDS.phrase("significance"),
                                ModelPackage.Literals.SETTINGS__SIGNIFICANCE,
                                any -> probability),
                        Attributes.number(
                                WORDS.phrase("power"), ModelPackage.Literals.SETTINGS__POWER, any -> probability),
                        Attributes.number(
                                WORDS.phrase("misclosure-limit"),
                                ModelPackage.Literals.SETTINGS__MISCLOSURE_LIMIT,
                                any -> Quantity.length(notation).positive())),
                network.getSettings());
    }

    public List<Field> instrument(Instrument instrument) {
        Function<Instrument, Quantity> angle =
                any -> Quantity.smallAngle(notation).positive();
        Function<Instrument, Quantity> length =
                any -> Quantity.smallLength(notation).requiring(value -> value >= 0, WORDS.text("not-negative"));
        List<Property<Instrument>> usual = List.of(
                new Property<>(WORDS.phrase("name"), Instrument::getName).editable(this::rename),
                Attributes.number(WORDS.phrase("direction"), ModelPackage.Literals.INSTRUMENT__DIRECTION_SIGMA, angle),
                Attributes.number(WORDS.phrase("angle"), ModelPackage.Literals.INSTRUMENT__ANGLE_SIGMA, angle),
                Attributes.number(WORDS.phrase("azimuth"), ModelPackage.Literals.INSTRUMENT__AZIMUTH_SIGMA, angle),
                Attributes.number(WORDS.phrase("zenith-angle"), ModelPackage.Literals.INSTRUMENT__ZENITH_SIGMA, angle),
                Attributes.number(WORDS.phrase("distance"), ModelPackage.Literals.INSTRUMENT__DISTANCE_SIGMA, length),
                Attributes.<Instrument>number(
                        WORDS.phrase("plus"),
                        ModelPackage.Literals.INSTRUMENT__DISTANCE_PPM,
                        any -> Quantity.plain("ppm", 1).requiring(value -> value >= 0, WORDS.text("not-negative"))),
                Attributes.<Instrument>number(
                                WORDS.phrase("exponent"),
                                ModelPackage.Literals.INSTRUMENT__DISTANCE_EXPONENT,
                                any -> Quantity.plain("", 1))
                        .onlyIf(any -> any.getDistanceExponent() != 1),
                Attributes.number(
                        WORDS.phrase("levelling"), ModelPackage.Literals.INSTRUMENT__LEVELLING_SIGMA, length));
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
                        Attributes.text(WORDS.phrase("name"), ModelPackage.Literals.OBSERVATION_GROUP__NAME),
                        new Property<ObservationGroup>(
                                        WORDS.phrase("instrument"),
                                        any -> Objects.toString(any.getInstrument(), NO_INSTRUMENT))
                                .among(instruments)
                                .editable((edit, any, name) -> edit.set(
                                        any,
                                        ModelPackage.Literals.OBSERVATION_GROUP__INSTRUMENT,
                                        name.equals(NO_INSTRUMENT) ? null : name)),
                        Attributes.text(WORDS.phrase("note"), ModelPackage.Literals.TRACEABLE__NOTE),
                        ModelProperties.<ObservationGroup>of(notation, ModelPackage.Literals.SETUP__ECCENTRICITY),
                        ModelProperties.<ObservationGroup>of(notation, ModelPackage.Literals.SETUP__CENTRE_ANGLE),
                        new Property<>(
                                WORDS.phrase("observations"),
                                any -> any.getCovariance() == null
                                        ? String.valueOf(any.getObservations().size())
                                        : WORDS.text(
                                                "correlated",
                                                any.getObservations().size()))),
                group);
    }

    /** A field for an option, as the solver describes it. */
    public Field option(String solver, Option option) {
        return new Field(
                OptionWords.label(option),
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
        instrument.setName(Networks.freeName(WORDS.text("instrument"), taken));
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
            throw new IllegalArgumentException(WORDS.text("instrument-name"));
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

    /** The name of a unit, or of a sense of angles. */
    public static Phrase word(Enum<?> constant) {
        return WORDS.phraseOr(
                "unit." + constant.name(),
                constant.name().toLowerCase(Locale.ROOT).replace('_', ' '));
    }

    private static Phrase compass(Axes axes, int axis) {
        return WORDS.phrase("compass." + axes.name().charAt(axis));
    }
}
