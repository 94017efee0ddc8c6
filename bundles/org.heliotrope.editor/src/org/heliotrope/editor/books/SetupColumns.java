package org.heliotrope.editor.books;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.heliotrope.editor.document.NetDocument;
import org.heliotrope.editor.forms.Attributes;
import org.heliotrope.editor.forms.GroupProperties;
import org.heliotrope.editor.forms.ObservationProperties;
import org.heliotrope.editor.forms.Property;
import org.heliotrope.editor.forms.Provenance;
import org.heliotrope.editor.forms.Quantity;
import org.heliotrope.editor.forms.Renaming;
import org.heliotrope.editor.forms.SightProperties;
import org.heliotrope.editor.words.Words;
import org.heliotrope.model.Angle;
import org.heliotrope.model.Face;
import org.heliotrope.model.ModelPackage;
import org.heliotrope.model.Observation;
import org.heliotrope.model.Setup;
import org.heliotrope.model.Sight;
import org.heliotrope.model.access.ObservationEdits;
import org.heliotrope.model.access.Regrouping;
import org.heliotrope.model.access.Setups;
import org.heliotrope.model.edit.Edit;
import org.heliotrope.model.finding.Phrase;
import org.heliotrope.model.reduction.ReducedSetup;
import org.heliotrope.model.reduction.Scatter;
import org.heliotrope.model.snapshot.ObservationType;
import org.heliotrope.model.text.Notation;

/** The columns of the field book. A name or a height is changed where it is kept: on the set-up, or on its target. */
public final class SetupColumns {
    private static final Words WORDS = new Words(SetupColumns.class);
    /** What a total station reads, and so what a new row takes. */
    static final List<ObservationType> TYPED = List.of(
            ObservationType.DIRECTION,
            ObservationType.ZENITH_ANGLE,
            ObservationType.SLOPE_DISTANCE,
            ObservationType.DISTANCE);

    private static final List<ObservationType> RARE =
            List.of(ObservationType.ANGLE, ObservationType.AZIMUTH, ObservationType.HEIGHT_DIFFERENCE);

    final Property<SetupRow> station = new Property<SetupRow>(WORDS.phrase("station"), SetupRow::station)
            .editable((edit, row, name) -> GroupProperties.station().set(edit, row.setup, name))
            .editableIf(row -> row.kind == BookRow.Kind.NEW || row.station().equals(row.setup.getStation()))
            .with(Property.Trait.POINT_NAME);
    final Property<SetupRow> target = new Property<SetupRow>(WORDS.phrase("target"), SetupRow::target)
            .editable(SetupColumns::rename)
            .with(Property.Trait.POINT_NAME)
            .onlyIf(row -> row.kind != BookRow.Kind.HEADING);
    final Property<SetupRow> round = new Property<>(WORDS.phrase("round"), SetupColumns::round);
    final Property<SetupRow> instrumentHeight;
    final Property<SetupRow> targetHeight;
    private final NetDocument document;
    private final Notation notation;
    private final ObservationProperties observations;
    private final SightProperties shared;

    public SetupColumns(NetDocument document) {
        this.document = document;
        notation = document.notation();
        observations = new ObservationProperties(document);
        shared = new SightProperties(notation);
        instrumentHeight = Attributes.<Setup>number(
                        WORDS.phrase("hi"),
                        ModelPackage.Literals.SETUP__INSTRUMENT_HEIGHT,
                        any -> Quantity.length(notation))
                .via((SetupRow row) -> Optional.of(row.setup))
                .onlyIf(row -> row.kind == BookRow.Kind.NEW
                        || row.kind == BookRow.Kind.HEADING && row.setup.getStation() != null);
        targetHeight = Attributes.<SetupRow>computed(
                        WORDS.phrase("ht"), this::heightOf, any -> Quantity.length(notation))
                .editable((edit, row, text) ->
                        row.readings.forEach(reading -> shared.targetHeight.set(edit, reading, text)))
                .onlyIf(row -> row.kind == BookRow.Kind.NEW || !Double.isNaN(heightOf(row)));
    }

    List<Property<SetupRow>> all() {
        List<Property<SetupRow>> all = new ArrayList<>(List.of(station, target, round, instrumentHeight, targetHeight));
        TYPED.forEach(type -> all.add(value(type)));
        all.add(observations
                .backsight
                .<SetupRow>via(row -> row.sight(Angle.class::isInstance))
                .editableIf(any -> false));
        RARE.forEach(type -> all.add(value(type)));
        Stream.concat(TYPED.stream(), RARE.stream())
                .forEach(type -> all.add(small("deviation", type, row -> row.deviation(type))));
        for (ObservationType type : List.of(ObservationType.DIRECTION, ObservationType.ZENITH_ANGLE)) {
            all.add(small("faces", type, row -> row.faceDifference(type)));
        }
        all.add(shared.prismConstant.via(row -> row.sight(shared.prismConstant::appliesTo)));
        all.add(new Property<SetupRow>(WORDS.phrase("remark"), this::remark).with(Property.Trait.RESULT));
        all.add(new Provenance(document.network())
                .original(row -> row.kind == BookRow.Kind.READING ? row.readings : List.of()));
        all.add(Provenance.<Observation>source().via(row -> row.sight(any -> row.kind == BookRow.Kind.READING)));
        return all;
    }

    Property<SetupRow> value(ObservationType type) {
        return Attributes.<SetupRow>computed(head(type), row -> row.value(type), any -> Quantity.sight(notation, type))
                .editable((edit, row, text) -> setValue(edit, row.reading(type).orElseThrow(), text))
                .editableIf(row -> row.kind != BookRow.Kind.SUMMARY)
                .onlyIf(row -> row.kind == BookRow.Kind.NEW
                        ? TYPED.contains(type)
                        : row.reading(type).isPresent());
    }

    /** What the heading of a set-up says of its quality. */
    public String quality(SetupRow heading) {
        if (heading.reduced().isEmpty()) {
            return Regrouping.isLoose(heading.setup) ? WORDS.text("unreduced") : WORDS.text("irreducible");
        }
        ReducedSetup setup = heading.reduced().get();
        StringJoiner angles =
                new StringJoiner(", ", "", " " + notation.angleUnit().smallSymbol()).setEmptyValue("");
        if (!Double.isNaN(setup.collimation())) {
            angles.add(WORDS.text("collimation", notation.smallAngle(setup.collimation())));
        }
        if (!Double.isNaN(setup.indexError())) {
            angles.add(WORDS.text("index", notation.smallAngle(setup.indexError())));
        }
        scatter(setup, ObservationType.DIRECTION).ifPresent(angles::add);
        scatter(setup, ObservationType.ZENITH_ANGLE).ifPresent(angles::add);
        String lengths = scatter(setup, ObservationType.DISTANCE)
                .map(text -> text + " " + notation.lengthUnit().smallSymbol())
                .orElse("");
        return Stream.of(WORDS.text("rounds", setup.rounds()), angles.toString(), lengths)
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" · "));
    }

    private Optional<String> scatter(ReducedSetup setup, ObservationType type) {
        Scatter scatter = setup.scatter(type);
        if (scatter.freedom() == 0) {
            return Optional.empty();
        }
        String text = WORDS.text("scatter." + type.id(), notation.small(type, scatter.experimental()));
        return Optional.of(
                scatter.isTooLarge()
                        ? WORDS.text("scatter-large", text, notation.small(type, scatter.expected()))
                        : text);
    }

    private double heightOf(SetupRow row) {
        return row.sight(shared.targetHeight::appliesTo)
                .map(sight -> ((Sight) sight).getTargetHeight())
                .orElse(Double.NaN);
    }

    /** An emptied cell is a reading that was not made. */
    private void setValue(Edit edit, Observation reading, String text) {
        if (text.isEmpty()) {
            ObservationEdits.delete(edit, List.of(reading));
        } else {
            observations.value.set(edit, reading, text);
        }
    }

    private Property<SetupRow> small(String key, ObservationType type, ToDoubleFunction<SetupRow> value) {
        return Attributes.computed(WORDS.phrase(key, head(type)), value, any -> Quantity.small(notation, type))
                .with(Property.Trait.BY_SIZE)
                .onlyIf(row -> !Double.isNaN(value.applyAsDouble(row)));
    }

    private static Phrase head(ObservationType type) {
        return WORDS.phrase("head." + type.id());
    }

    private static String round(SetupRow row) {
        if (row.kind == BookRow.Kind.SUMMARY) {
            return WORDS.text("mean", row.pointingCount());
        }
        String place = row.pointing()
                .map(pointing -> pointing.round() + (pointing.face() == Face.RIGHT ? "  II" : "  I"))
                .orElse("");
        return row.isStray() ? place + "  " + WORDS.text("stray") : place;
    }

    private String remark(SetupRow row) {
        List<String> remarks = new ArrayList<>();
        if (row.exceedsTolerance()) {
            remarks.add(WORDS.text("beyond-tolerance"));
        }
        if (row.kind == BookRow.Kind.SUMMARY && row.hasSeveralMeans()) {
            remarks.add(WORDS.text("not-averaged"));
        }
        for (Observation reading : row.kind == BookRow.Kind.HEADING ? List.<Observation>of() : row.readings) {
            Phrase type = head(ObservationType.of(reading));
            if (row.kind == BookRow.Kind.READING && !reading.isEnabled()) {
                remarks.add(WORDS.text("reading-off", type));
            } else if (row.withSummary().size() == 1
                    && document.outcome().filter(found -> found.fails(reading)).isPresent()) {
                remarks.add(WORDS.text("reading-fails", type));
            }
        }
        return remarks.stream().distinct().collect(Collectors.joining(", "));
    }

    /** In a mean's row the whole target is meant, and in a pointing's row that pointing alone. */
    private static void rename(Edit edit, SetupRow row, String name) {
        String old = row.readings.get(0).getTo();
        Renaming.redirect(
                edit, row.readings, old, name, () -> Setups.renameTarget(edit, row.setup, row.readings, name));
    }
}
