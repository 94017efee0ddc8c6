package org.heliotrope.editor.forms;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.heliotrope.editor.words.Words;
import org.heliotrope.geodesy.Angles;
import org.heliotrope.model.Instrument;
import org.heliotrope.model.ModelFactory;
import org.heliotrope.model.ModelPackage;
import org.heliotrope.model.Mount;
import org.heliotrope.model.access.Instruments;
import org.heliotrope.model.edit.Edit;
import org.heliotrope.model.finding.Phrase;
import org.heliotrope.model.reduction.Mounts;
import org.heliotrope.model.text.Notation;

/** What is shown and edited of an instrument. */
public record InstrumentProperties(Notation notation) {
    private static final Words WORDS = new Words(InstrumentProperties.class);
    private static final List<Mount> MOUNTS =
            List.of(Mount.PILLAR, Mount.FORCED, Mount.TRIPOD, Mount.POLE, Mount.UNSTATED);
    private static final List<EAttribute> CENTRING = List.of(
            ModelPackage.Literals.INSTRUMENT__CENTRING_SIGMA,
            ModelPackage.Literals.INSTRUMENT__VERTICAL_CENTRING_SIGMA,
            ModelPackage.Literals.INSTRUMENT__TARGET_CENTRING_SIGMA,
            ModelPackage.Literals.INSTRUMENT__TARGET_HEIGHT_SIGMA);
    private static final List<EAttribute> TOLERANCES = List.of(
            ModelPackage.Literals.INSTRUMENT__ANGLE_TOLERANCE,
            ModelPackage.Literals.INSTRUMENT__DISTANCE_TOLERANCE,
            ModelPackage.Literals.INSTRUMENT__FACE_TOLERANCE);

    /** A total station on tripods and a level, of ordinary quality. */
    public static Instrument ordinary() {
        Instrument instrument = ModelFactory.eINSTANCE.createInstrument();
        instrument.setName(WORDS.text("instrument"));
        instrument.setDirectionSigma(3 * Angles.ARC_SECOND);
        instrument.setAngleSigma(4 * Angles.ARC_SECOND);
        instrument.setAzimuthSigma(10 * Angles.ARC_SECOND);
        instrument.setZenithSigma(5 * Angles.ARC_SECOND);
        instrument.setDistanceSigma(0.002);
        instrument.setDistancePpm(2);
        instrument.setLevellingSigma(0.001);
        instrument.setCentringSigma(Mounts.of(Mount.TRIPOD).horizontal());
        instrument.setTargetCentringSigma(Mounts.of(Mount.TRIPOD).horizontal());
        instrument.setVerticalCentringSigma(Mounts.of(Mount.TRIPOD).vertical());
        return instrument;
    }

    /** Lets the groups and records that name instruments by the keys name them by the values. */
    public static void renameUses(Edit edit, Map<String, String> names) {
        List<EObject> users = new ArrayList<>(edit.network().getGroups());
        users.addAll(edit.network().getEntries());
        for (EObject user : users) {
            EStructuralFeature named = user.eClass().getEStructuralFeature("instrument");
            if (named != null && user.eGet(named) instanceof String name && names.containsKey(name)) {
                edit.restate(user, named, names.get(name));
            }
        }
    }

    /** The network of the edits is the one whose names it must differ from. */
    public List<Field> fields(Instrument instrument) {
        Function<Instrument, Quantity> angle =
                any -> Quantity.smallAngle(notation).positive();
        Function<Instrument, Quantity> length = any -> notNegative(Quantity.smallLength(notation));
        List<Property<Instrument>> all = new ArrayList<>(List.of(
                new Property<>(WORDS.phrase("name"), Instrument::getName).editable(InstrumentProperties::rename),
                Attributes.number(WORDS.phrase("direction"), ModelPackage.Literals.INSTRUMENT__DIRECTION_SIGMA, angle),
                Attributes.number(WORDS.phrase("zenith-angle"), ModelPackage.Literals.INSTRUMENT__ZENITH_SIGMA, angle),
                Attributes.number(WORDS.phrase("distance"), ModelPackage.Literals.INSTRUMENT__DISTANCE_SIGMA, length),
                Attributes.<Instrument>number(
                        WORDS.phrase("plus"),
                        ModelPackage.Literals.INSTRUMENT__DISTANCE_PPM,
                        any -> notNegative(Quantity.plain("ppm", 1))),
                Attributes.<Instrument>number(
                                WORDS.phrase("exponent"),
                                ModelPackage.Literals.INSTRUMENT__DISTANCE_EXPONENT,
                                any -> Quantity.plain("", 1))
                        .onlyIf(any -> any.getDistanceExponent() != 1),
                Attributes.number(WORDS.phrase("levelling"), ModelPackage.Literals.INSTRUMENT__LEVELLING_SIGMA, length),
                mount(WORDS.phrase("instrument-centring"), false),
                mount(WORDS.phrase("targets-centring"), true)));
        CENTRING.forEach(figure -> all.add(Attributes.number(ModelProperties.name(figure), figure, length)));
        all.add(Attributes.number(WORDS.phrase("angle"), ModelPackage.Literals.INSTRUMENT__ANGLE_SIGMA, angle));
        all.add(Attributes.number(WORDS.phrase("azimuth"), ModelPackage.Literals.INSTRUMENT__AZIMUTH_SIGMA, angle));
        TOLERANCES.forEach(limit -> all.add(ModelProperties.of(notation, limit)));
        for (EAttribute other : ModelPackage.Literals.INSTRUMENT.getEAttributes()) {
            if (other.getFeatureID() > ModelPackage.INSTRUMENT__LEVELLING_SIGMA
                    && !CENTRING.contains(other)
                    && !TOLERANCES.contains(other)) {
                all.add(ModelProperties.of(notation, other));
            }
        }
        return Property.fields(all, instrument);
    }

    /** A class of centring is no value of its own, but a way to set and to read two figures. */
    private static Property<Instrument> mount(Phrase label, boolean ofTargets) {
        return new Property<Instrument>(label, instrument -> Words.of(word(classOf(instrument, ofTargets))))
                .among(MOUNTS.stream()
                        .map(InstrumentProperties::word)
                        .map(Words::of)
                        .toList())
                .editable((edit, instrument, text) -> {
                    Mount mount = Attributes.pick(text, MOUNTS, InstrumentProperties::word);
                    if (mount != Mount.UNSTATED) {
                        setFigures(edit, instrument, ofTargets, Mounts.of(mount));
                    }
                });
    }

    private static Mount classOf(Instrument instrument, boolean ofTargets) {
        Mounts.Figures figures = ofTargets
                ? Mounts.ofTarget(Mount.UNSTATED, instrument)
                : Mounts.ofInstrument(Mount.UNSTATED, instrument);
        return MOUNTS.stream()
                .filter(mount -> mount == Mount.UNSTATED || Mounts.of(mount).equals(figures))
                .findFirst()
                .orElseThrow();
    }

    private static void setFigures(Edit edit, Instrument instrument, boolean ofTargets, Mounts.Figures figures) {
        double targetHeight = ofTargets
                ? figures.vertical()
                : Mounts.ofTarget(Mount.UNSTATED, instrument).vertical();
        edit.set(instrument, ModelPackage.Literals.INSTRUMENT__TARGET_HEIGHT_SIGMA, targetHeight);
        if (ofTargets) {
            edit.set(instrument, ModelPackage.Literals.INSTRUMENT__TARGET_CENTRING_SIGMA, figures.horizontal());
        } else {
            edit.set(instrument, ModelPackage.Literals.INSTRUMENT__CENTRING_SIGMA, figures.horizontal());
            edit.set(instrument, ModelPackage.Literals.INSTRUMENT__VERTICAL_CENTRING_SIGMA, figures.vertical());
        }
    }

    private static Phrase word(Mount mount) {
        return mount == Mount.UNSTATED ? WORDS.phrase("own-figures") : Mounts.label(mount);
    }

    private static Quantity notNegative(Quantity quantity) {
        return quantity.requiring(value -> value >= 0, WORDS.text("not-negative"));
    }

    private static void rename(Edit edit, Instrument instrument, String name) {
        if (name.isEmpty()
                || Instruments.find(edit.network(), name)
                        .filter(other -> other != instrument)
                        .isPresent()) {
            throw new IllegalArgumentException(WORDS.text("instrument-name"));
        }
        renameUses(edit, Map.of(instrument.getName(), name));
        edit.set(instrument, ModelPackage.Literals.INSTRUMENT__NAME, name);
    }
}
