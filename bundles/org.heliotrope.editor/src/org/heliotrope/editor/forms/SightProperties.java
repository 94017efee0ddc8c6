package org.heliotrope.editor.forms;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.heliotrope.editor.words.Words;
import org.heliotrope.model.Distance;
import org.heliotrope.model.ModelPackage;
import org.heliotrope.model.Mount;
import org.heliotrope.model.Observation;
import org.heliotrope.model.ObservationGroup;
import org.heliotrope.model.Sight;
import org.heliotrope.model.SlopeDistance;
import org.heliotrope.model.Target;
import org.heliotrope.model.access.Setups;
import org.heliotrope.model.finding.Phrase;
import org.heliotrope.model.reduction.Mounts;
import org.heliotrope.model.snapshot.ObservationType;
import org.heliotrope.model.text.Notation;

/** What a sight shares with the others of its set-up or to its target. One edit changes it for all of them. */
public final class SightProperties {
    private static final Words WORDS = new Words(SightProperties.class);

    public final Property<Observation> instrumentHeight;
    public final Property<Observation> targetHeight;
    public final Property<Observation> prismConstant;
    private final Notation notation;

    public SightProperties(Notation notation) {
        this.notation = notation;
        instrumentHeight = height(WORDS.phrase("instrument-height"), ModelPackage.Literals.SIGHT__INSTRUMENT_HEIGHT);
        targetHeight = height(WORDS.phrase("target-height"), ModelPackage.Literals.SIGHT__TARGET_HEIGHT);
        prismConstant = constant(ModelPackage.Literals.TARGET__PRISM_CONSTANT);
    }

    /** What only Properties has room for. */
    List<Property<Observation>> particulars() {
        Property<Observation> ownHeight = Attributes.<Observation>number(
                        WORDS.phrase("own-height"),
                        ModelPackage.Literals.SIGHT__TARGET_HEIGHT,
                        any -> Quantity.length(notation))
                .onlyIf(reading -> isSpatial(reading) && target(reading).isPresent());
        Property<Target> mount = Attributes.choice(
                WORDS.phrase("target-mount"), ModelPackage.Literals.TARGET__MOUNT, Mount.VALUES, Mounts::label);
        return List.of(
                constant(ModelPackage.Literals.TARGET__APPLIED_CONSTANT),
                mount.via(SightProperties::target),
                ownHeight);
    }

    private Property<Observation> height(Phrase label, EAttribute attribute) {
        Quantity length = Quantity.length(notation);
        return Attributes.<Observation>computed(label, reading -> (Double) reading.eGet(attribute), any -> length)
                .editable((edit, reading, text) -> Setups.setShared(
                        edit,
                        reading,
                        attribute,
                        text.isEmpty() ? null : length.parse().applyAsDouble(text)))
                .onlyIf(SightProperties::isSpatial);
    }

    private Property<Observation> constant(EAttribute attribute) {
        return ModelProperties.<Target>of(notation, attribute)
                .via(SightProperties::target)
                .onlyIf(reading -> reading instanceof Distance || reading instanceof SlopeDistance);
    }

    private static boolean isSpatial(Observation reading) {
        return ObservationType.of(reading).isSpatial();
    }

    /** Only the reduction of a set-up reads its targets' constants and mounts. */
    private static Optional<Target> target(Observation reading) {
        boolean isReduced = reading.eContainer() instanceof ObservationGroup group && Setups.isReduced(group);
        return isReduced && reading instanceof Sight sight ? Optional.ofNullable(sight.getTarget()) : Optional.empty();
    }
}
