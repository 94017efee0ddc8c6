package org.heliotrope.editor.forms;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.heliotrope.editor.document.NetDocument;
import org.heliotrope.editor.words.Words;
import org.heliotrope.model.ModelPackage;
import org.heliotrope.model.Mount;
import org.heliotrope.model.ObservationGroup;
import org.heliotrope.model.Setup;
import org.heliotrope.model.access.Setups;
import org.heliotrope.model.reduction.Mounts;
import org.heliotrope.model.text.Notation;

/** What is shown and edited of a set-up, a line of levels or another group. */
public record GroupProperties(NetDocument document) {
    private static final Words WORDS = new Words(GroupProperties.class);

    /** Editing it moves the whole set-up, and no other on that station. */
    public static Property<Setup> station() {
        return new Property<Setup>(WORDS.phrase("station"), Setup::getStation)
                .editable((edit, setup, name) -> Renaming.redirect(
                        edit,
                        setup.getObservations(),
                        setup.getStation(),
                        name,
                        () -> Setups.setStation(edit, setup, name)))
                .with(Property.Trait.POINT_NAME)
                .with(Property.Trait.INDIVIDUAL)
                .onlyIf(setup -> setup.getStation() != null);
    }

    public List<Property<ObservationGroup>> inputs() {
        Notation notation = document.notation();
        Property<Setup> mount = Attributes.choice(
                WORDS.phrase("mount"), ModelPackage.Literals.SETUP__MOUNT, Mount.VALUES, Mounts::label);
        return List.of(
                station().via(GroupProperties::setup),
                ModelProperties.<Setup>of(notation, ModelPackage.Literals.SETUP__INSTRUMENT_HEIGHT)
                        .via(GroupProperties::setup),
                instrument(),
                mount.via(GroupProperties::setup).onlyIf(Setups::isReduced),
                Attributes.number(
                        WORDS.phrase("weight-factor"),
                        ModelPackage.Literals.OBSERVATION_GROUP__WEIGHT_FACTOR,
                        any -> Quantity.plain("", 1).positive()),
                Attributes.<ObservationGroup>text(WORDS.phrase("name"), ModelPackage.Literals.OBSERVATION_GROUP__NAME)
                        .with(Property.Trait.INDIVIDUAL),
                ModelProperties.of(notation, ModelPackage.Literals.SETUP__TIME),
                Attributes.text(WORDS.phrase("note"), ModelPackage.Literals.TRACEABLE__NOTE),
                ModelProperties.of(notation, ModelPackage.Literals.SETUP__ECCENTRICITY),
                ModelProperties.of(notation, ModelPackage.Literals.SETUP__CENTRE_ANGLE),
                new Property<>(WORDS.phrase("observations"), GroupProperties::count));
    }

    private Property<ObservationGroup> instrument() {
        String none = WORDS.text("no-instrument");
        List<String> names = new ArrayList<>(List.of(none));
        document.network().getInstruments().forEach(instrument -> names.add(instrument.getName()));
        return new Property<ObservationGroup>(
                        WORDS.phrase("instrument"), group -> Objects.toString(group.getInstrument(), none))
                .among(names)
                .editable((edit, group, name) -> edit.set(
                        group, ModelPackage.Literals.OBSERVATION_GROUP__INSTRUMENT, name.equals(none) ? null : name));
    }

    private static String count(ObservationGroup group) {
        int count = group.getObservations().size();
        return group.getCovariance() == null ? String.valueOf(count) : WORDS.text("correlated", count);
    }

    private static Optional<Setup> setup(ObservationGroup group) {
        return group instanceof Setup setup && setup.getStation() != null ? Optional.of(setup) : Optional.empty();
    }
}
