package org.heliotrope.editor.books;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.eclipse.emf.ecore.EAttribute;
import org.heliotrope.editor.document.NetDocument;
import org.heliotrope.editor.forms.Attributes;
import org.heliotrope.editor.forms.CellRefusal;
import org.heliotrope.editor.forms.ObservationMaker;
import org.heliotrope.editor.forms.ObservationProperties;
import org.heliotrope.editor.forms.Property;
import org.heliotrope.editor.forms.Provenance;
import org.heliotrope.editor.forms.Quantity;
import org.heliotrope.editor.forms.Renaming;
import org.heliotrope.editor.forms.RowMaker;
import org.heliotrope.editor.words.Words;
import org.heliotrope.model.ModelPackage;
import org.heliotrope.model.Observation;
import org.heliotrope.model.access.Networks;
import org.heliotrope.model.access.ObservationEdits;
import org.heliotrope.model.edit.Edit;
import org.heliotrope.model.finding.Phrase;
import org.heliotrope.model.reduction.LevelSection;
import org.heliotrope.model.snapshot.ObservationType;
import org.heliotrope.model.text.Notation;

/** The columns of the level book, and how a row of it becomes a height difference. */
public final class LevelBook implements RowMaker<LevelRow> {
    private static final Words WORDS = new Words(LevelBook.class);
    /** A digital level reads hundredths of a millimetre. */
    private static final int DECIMALS = 5;

    private final NetDocument document;
    private final ObservationProperties observations;
    private final Property<LevelRow> from;
    private final Property<LevelRow> to;
    private final Property<LevelRow> setups = computed(
            WORDS.phrase("setups"), row -> ofRun(row, run -> run.steps().size()), Quantity.fixed(0));
    private final List<Property<LevelRow>> columns;

    public LevelBook(NetDocument document) {
        this.document = document;
        observations = new ObservationProperties(document);
        Notation notation = document.notation();
        Quantity route = Quantity.length(notation, 2);
        from = end(WORDS.phrase("from"), LevelRow::from, ModelPackage.Literals.OBSERVATION__FROM);
        to = end(WORDS.phrase("to"), LevelRow::to, ModelPackage.Literals.OBSERVATION__TO);
        columns = List.of(
                from,
                to,
                summed(
                        WORDS.phrase("rise"),
                        ModelPackage.Literals.OBSERVATION__VALUE,
                        Quantity.length(notation, DECIMALS)),
                summed(WORDS.phrase("length"), ModelPackage.Literals.HEIGHT_DIFFERENCE__LENGTH, route.positive()),
                summed(
                        WORDS.phrase("back-length"),
                        ModelPackage.Literals.HEIGHT_DIFFERENCE__BACK_LENGTH,
                        route.positive()),
                setups,
                computed(WORDS.phrase("balance"), row -> ofRun(row, LevelSection::balance), route),
                computed(WORDS.phrase("misclosure"), LevelRow::misclosure, Quantity.smallLength(notation)),
                Attributes.<LevelRow>computed(
                                WORDS.phrase("residual"), this::residual, any -> Quantity.smallLength(notation))
                        .with(Property.Trait.RESULT)
                        .with(Property.Trait.BY_SIZE),
                observations.test.via(row -> Optional.of(row.readings.get(0))
                        .filter(any -> row.withSummary().size() == 1 && row.kind != BookRow.Kind.NEW)),
                new Provenance(document.network()).<Observation>original().via(LevelRow::step),
                Provenance.<Observation>source().via(LevelRow::step));
    }

    @Override
    public List<Property<LevelRow>> columns() {
        return columns;
    }

    @Override
    public LevelRow prototype(Map<String, String> cells) {
        return new LevelRow(BookRow.Kind.NEW, List.of(Networks.observation(ObservationType.HEIGHT_DIFFERENCE, "", "")));
    }

    @Override
    public Map<String, String> carriedOver(LevelRow last) {
        return Map.of(from.label(), last.to());
    }

    @Override
    public LevelRow add(Edit edit, Map<String, String> cells) {
        if (!cells.getOrDefault(setups.label(), "1").equals("1")) {
            throw new CellRefusal(setups, WORDS.text("summary-pasted"));
        }
        String start = CellRefusal.required(from, cells);
        String end = CellRefusal.required(to, cells);
        if (start.equals(end)) {
            throw new CellRefusal(to, WORDS.text("same-ends"));
        }
        Observation step = Networks.observation(ObservationType.HEIGHT_DIFFERENCE, start, end);
        LevelRow row = new LevelRow(BookRow.Kind.READING, List.of(step));
        enter(edit, row, cells);
        ObservationMaker.declare(edit, start);
        ObservationMaker.declare(edit, end);
        ObservationEdits.add(edit, step);
        return row;
    }

    /** That of a run is the same end of its first or its last step. */
    private static Property<LevelRow> end(Phrase label, Function<LevelRow, String> name, EAttribute attribute) {
        return new Property<LevelRow>(label, name)
                .editable((edit, row, typed) -> {
                    Observation step = row.readings.get(
                            attribute == ModelPackage.Literals.OBSERVATION__FROM ? 0 : row.readings.size() - 1);
                    Renaming.redirect(
                            edit, List.of(step), name.apply(row), typed, () -> edit.set(step, attribute, typed));
                })
                .with(Property.Trait.POINT_NAME);
    }

    private static Property<LevelRow> summed(Phrase label, EAttribute attribute, Quantity quantity) {
        Property<Observation> ofStep = Attributes.number(label, attribute, any -> quantity);
        ToDoubleFunction<Observation> value = ofStep.number().orElseThrow();
        return Attributes.<LevelRow>computed(
                        label, row -> row.readings.stream().mapToDouble(value).sum(), any -> quantity)
                .editable((edit, row, text) -> ofStep.set(edit, row.readings.get(0), text))
                .editableIf(row -> row.step().isPresent());
    }

    private static Property<LevelRow> computed(Phrase label, ToDoubleFunction<LevelRow> value, Quantity quantity) {
        return Attributes.computed(label, value, any -> quantity)
                .with(Property.Trait.BY_SIZE)
                .onlyIf(row -> !Double.isNaN(value.applyAsDouble(row)));
    }

    private static double ofRun(LevelRow row, ToDoubleFunction<LevelSection> value) {
        return row.section().map(value::applyAsDouble).orElse(Double.NaN);
    }

    private double residual(LevelRow row) {
        return document.outcome()
                .filter(any -> !row.isOff())
                .map(outcome ->
                        row.readings.stream().mapToDouble(outcome::residual).sum())
                .orElse(Double.NaN);
    }
}
