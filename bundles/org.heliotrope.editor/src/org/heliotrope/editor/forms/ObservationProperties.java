package org.heliotrope.editor.forms;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.heliotrope.editor.document.NetDocument;
import org.heliotrope.model.Azimuth;
import org.heliotrope.model.Direction;
import org.heliotrope.model.Distance;
import org.heliotrope.model.EarthFrame;
import org.heliotrope.model.Location;
import org.heliotrope.model.ModelPackage;
import org.heliotrope.model.Observation;
import org.heliotrope.model.ObservationGroup;
import org.heliotrope.model.ObservedCoordinate;
import org.heliotrope.model.Sight;
import org.heliotrope.model.access.ObservationEdits;
import org.heliotrope.model.access.PointEdits;
import org.heliotrope.model.edit.Edit;
import org.heliotrope.model.finding.Origin;
import org.heliotrope.model.snapshot.ObservationType;
import org.heliotrope.model.text.Notation;
import org.heliotrope.solver.ObservationResult;
import org.heliotrope.solver.Statistics;

/** What is shown and edited of an observation, in the units that the document has when this is made. */
public final class ObservationProperties {
    public final Property<Observation> type = new Property<>(
            "Type", observation -> ObservationType.of(observation).label().english());
    public final Property<Observation> from = end("From", ModelPackage.Literals.OBSERVATION__FROM);
    public final Property<Observation> to =
            end("To", ModelPackage.Literals.OBSERVATION__TO).onlyIf(observation -> !(observation instanceof Location));
    public final Property<Observation> backsight = end("Backsight", ModelPackage.Literals.ANGLE__BACKSIGHT);
    public final Property<Observation> value;
    public final Property<Observation> sigma;

    private final NetDocument document;
    private final Notation notation;
    private final Property<Observation> enabled = Attributes.choice(
            "On", ModelPackage.Literals.OBSERVATION__ENABLED, List.of(true, false), on -> on ? "on" : "off");

    public ObservationProperties(NetDocument document) {
        this.document = document;
        notation = document.notation();
        value = Attributes.number("Value", ModelPackage.Literals.OBSERVATION__VALUE, this::quantity);
        sigma = new Property<Observation>("σ", this::sigmaText)
                .numeric(this::usedSigma, observation -> small(observation).unit())
                .editable(this::setSigma);
    }

    /** Such as "direction A → B". */
    public static String label(Observation observation) {
        List<String> ends = ObservationEdits.pointsOf(observation);
        return ObservationType.of(observation).label().english() + " " + ends.get(0)
                + (ends.size() == 3 ? ": " + ends.get(2) : "") + (ends.size() > 1 ? " → " + ends.get(1) : "");
    }

    /** The value and what goes with it, which are typed on the map. */
    public List<Property<Observation>> essentials() {
        Quantity length = Quantity.length(notation);
        Predicate<Observation> isSpatial =
                observation -> ObservationType.of(observation).isSpatial();
        Quantity setNumber = Quantity.fixed(0)
                .requiring(number -> number >= 1 && number == (int) number, "A set is numbered 1, 2, 3 and so on");
        return List.of(
                value,
                sigma,
                Attributes.<Observation>number(
                                "Instrument height", ModelPackage.Literals.SIGHT__INSTRUMENT_HEIGHT, any -> length)
                        .onlyIf(isSpatial),
                Attributes.<Observation>number(
                                "Target height", ModelPackage.Literals.SIGHT__TARGET_HEIGHT, any -> length)
                        .onlyIf(isSpatial),
                Attributes.number(
                        "Route length", ModelPackage.Literals.HEIGHT_DIFFERENCE__LENGTH, any -> length.positive()),
                Attributes.<Observation>computed(
                                "Set", observation -> ((Direction) observation).getSet(), any -> setNumber)
                        .onlyIf(Direction.class::isInstance)
                        .editable((edit, observation, text) ->
                                edit.set(observation, ModelPackage.Literals.DIRECTION__SET, (int)
                                        setNumber.parse().applyAsDouble(text))));
    }

    public List<Property<Observation>> columns() {
        return Stream.of(
                        List.of(type, from, to, backsight, enabled, value, sigma),
                        results(),
                        essentials().stream().skip(2).toList(),
                        particulars(),
                        List.of(new Property<Observation>("Source", ObservationProperties::source)))
                .flatMap(List::stream)
                .toList();
    }

    public List<Property<Observation>> inputs() {
        return Stream.of(
                        List.of(value, sigma, enabled),
                        essentials().stream().skip(2).toList(),
                        particulars(),
                        List.of(
                                from,
                                to,
                                backsight,
                                Attributes.<Observation>text("Note", ModelPackage.Literals.TRACEABLE__NOTE)))
                .flatMap(List::stream)
                .toList();
    }

    public List<Property<Observation>> results() {
        Function<Observation, Quantity> twoDecimals = any -> Quantity.fixed(2);
        return List.of(
                result("Residual", ObservationResult::residual, this::small),
                result("r", ObservationResult::redundancy, twoDecimals),
                result("w", ObservationResult::w, twoDecimals),
                result("τ", ObservationResult::tau, twoDecimals),
                result("MDB", ObservationResult::mdb, this::small),
                result("Effect", ObservationResult::effect, any -> Quantity.smallLength(notation)),
                new Property<>(
                        "Test",
                        observation -> found(observation)
                                .map(this::verdict)
                                .orElse(
                                        document.outcome()
                                                        .filter(outcome ->
                                                                outcome.result().isSolved())
                                                        .isPresent()
                                                ? "not used"
                                                : "")));
    }

    /** What few observations need. */
    private List<Property<Observation>> particulars() {
        List<Property<Observation>> all = new ArrayList<>(ModelProperties.of(
                notation,
                ModelPackage.Literals.OBSERVATION__FIXED,
                ModelPackage.Literals.SIGHT__COUNT,
                ModelPackage.Literals.DIRECTION__FACE,
                ModelPackage.Literals.DIRECTION__PASS,
                ModelPackage.Literals.DIRECTION__MICROSCOPES,
                ModelPackage.Literals.HEIGHT_DIFFERENCE__PRESSURE_CHANGE));
        all.add(ModelProperties.<Observation>of(notation, ModelPackage.Literals.OBSERVATION__SURFACE)
                .onlyIf(observation -> document.network().getFrame() instanceof EarthFrame
                        && (observation instanceof Distance
                                || observation instanceof Azimuth
                                || observation instanceof Location && !(observation instanceof ObservedCoordinate))));
        return all;
    }

    private String verdict(ObservationResult tested) {
        if (tested.flagged() || Double.isNaN(tested.w())) {
            return tested.flagged() ? "fails" : "unchecked";
        }
        double limit = document.outcome()
                .flatMap(outcome -> outcome.result().statistics())
                .map(Statistics::criticalW)
                .orElse(Double.NaN);
        return Math.abs(tested.w()) > limit ? "passes τ, not w" : "passes";
    }

    private static String source(Observation observation) {
        return observation.eContainer() instanceof ObservationGroup group
                        && group.getSource() != null
                        && observation.getLine() > 0
                ? new Origin(group.getSource(), observation.getLine()).toString()
                : "";
    }

    private static Property<Observation> end(String label, EAttribute attribute) {
        return Attributes.<Observation>text(label, attribute).editable((edit, observation, name) -> {
            if (PointEdits.find(edit.network(), name).isEmpty()) {
                throw new IllegalArgumentException("There is no point \"" + name + "\"");
            }
            edit.set(observation, attribute, name);
        });
    }

    private Quantity quantity(Observation observation) {
        if (ObservationType.of(observation).isAngular()) {
            return observation instanceof Location
                    ? new Quantity(
                            notation.angleUnit().symbol(), notation.angleUnit()::format, notation.angleUnit()::parse)
                    : Quantity.angle(notation);
        }
        return observation instanceof Sight ? Quantity.length(notation).positive() : Quantity.length(notation);
    }

    private Quantity small(Observation observation) {
        return ObservationType.of(observation).isAngular()
                ? Quantity.smallAngle(notation)
                : Quantity.smallLength(notation);
    }

    private Optional<ObservationResult> found(Observation observation) {
        return document.outcome().flatMap(outcome -> outcome.of(observation));
    }

    private Property<Observation> result(
            String label, ToDoubleFunction<ObservationResult> number, Function<Observation, Quantity> quantity) {
        return Attributes.computed(
                label,
                observation -> found(observation).map(number::applyAsDouble).orElse(Double.NaN),
                quantity);
    }

    private static boolean isCorrelated(Observation observation) {
        return observation.eContainer() instanceof ObservationGroup group && group.getCovariance() != null;
    }

    private double usedSigma(Observation observation) {
        return observation.isSetSigma() && !isCorrelated(observation)
                ? observation.getSigma()
                : found(observation).map(ObservationResult::sigma).orElse(Double.NaN);
    }

    /** One that comes from an instrument or a covariance matrix stands in brackets. */
    private String sigmaText(Observation observation) {
        String text = small(observation).format().apply(usedSigma(observation));
        return text.isEmpty() || observation.isSetSigma() && !isCorrelated(observation) ? text : "(" + text + ")";
    }

    private void setSigma(Edit edit, Observation observation, String text) {
        if (isCorrelated(observation)) {
            throw new IllegalArgumentException("This standard deviation comes from the covariance matrix of its group");
        }
        edit.set(
                observation,
                ModelPackage.Literals.OBSERVATION__SIGMA,
                text.isEmpty() || text.startsWith("(")
                        ? null
                        : small(observation).positive().parse().applyAsDouble(text));
    }
}
