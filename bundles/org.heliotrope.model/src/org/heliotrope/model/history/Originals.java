package org.heliotrope.model.history;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.jdt.annotation.Nullable;
import org.heliotrope.model.ModelFactory;
import org.heliotrope.model.ModelPackage;
import org.heliotrope.model.Network;
import org.heliotrope.model.Original;
import org.heliotrope.model.Traceable;
import org.heliotrope.model.access.Setups;
import org.heliotrope.model.edit.Edit;
import org.heliotrope.model.file.AttributeText;
import org.heliotrope.model.finding.Fix;
import org.heliotrope.model.finding.Origin;

/** Keeps what an imported value was before the user changed it. */
public final class Originals {
    /** These say where a thing came from, and are no part of it. */
    private static final Set<EAttribute> BOOKKEEPING = Set.of(
            ModelPackage.Literals.TRACEABLE__LINE,
            ModelPackage.Literals.TRACEABLE__STORED_LINE,
            ModelPackage.Literals.POINT__SOURCE,
            ModelPackage.Literals.POINT__HEIGHT_SOURCE,
            ModelPackage.Literals.OBSERVATION_GROUP__SOURCE);

    private static final Set<Edit> FIXING = ConcurrentHashMap.newKeySet();

    private Originals() {}

    /** Makes the fix of a finding. Values that were typed keep their originals too, so that the report says what was changed. */
    public static void applyFix(Edit edit, Fix fix) {
        FIXING.add(edit);
        try {
            fix.change().accept(edit);
        } finally {
            FIXING.remove(edit);
        }
    }

    /** Notes that an attribute is about to change. Changing it back takes the note away. */
    public static void beforeChange(Edit edit, Traceable item, EAttribute attribute, @Nullable Object value) {
        Optional<Original> kept = find(item, attribute);
        boolean isRecorded = kept.isPresent()
                || FIXING.contains(edit)
                || !Sources.originOf(item).equals(Origin.NONE);
        if (BOOKKEEPING.contains(attribute) || !isRecorded) {
            return;
        }
        if (kept.isEmpty()) {
            Object before = present(item, attribute);
            Original original = ModelFactory.eINSTANCE.createOriginal();
            original.setAttribute(attribute.getName());
            original.setValue(before == null ? null : spell(edit.network(), item, attribute, before));
            edit.add(item.getOriginals(), original);
            return;
        }
        Object after = value == null && !attribute.isUnsettable() ? attribute.getDefaultValue() : value;
        if (Objects.equals(after, asImported(item, attribute))) {
            edit.removeIf(item.getOriginals(), kept.get()::equals);
        }
    }

    /** The attributes that differ from what was imported. */
    public static List<EAttribute> changed(Traceable item) {
        if (!item.eIsSet(ModelPackage.Literals.TRACEABLE__ORIGINALS)) {
            return List.of();
        }
        List<EAttribute> attributes = new ArrayList<>();
        for (Original original : item.getOriginals()) {
            if (item.eClass().getEStructuralFeature(original.getAttribute()) instanceof EAttribute attribute) {
                attributes.add(attribute);
            }
        }
        return attributes;
    }

    /** The value before any change; null if there was none. */
    public static @Nullable Object asImported(Traceable item, EAttribute attribute) {
        Optional<Original> kept = find(item, attribute);
        if (kept.isPresent()) {
            String text = kept.get().getValue();
            return text == null ? null : AttributeText.parse(item, attribute, text);
        }
        Optional<Setups.Home> home = Setups.homeOf(item, attribute);
        return home.isPresent() ? asImported(home.get().owner(), home.get().attribute()) : present(item, attribute);
    }

    /** The value that holds now, be it the item's own or its set-up's; null if there is none. */
    public static @Nullable Object present(Traceable item, EAttribute attribute) {
        boolean isAbsent = attribute.isUnsettable()
                && !item.eIsSet(attribute)
                && Setups.homeOf(item, attribute).isEmpty();
        return isAbsent ? null : item.eGet(attribute);
    }

    private static Optional<Original> find(Traceable item, EAttribute attribute) {
        if (item.eIsSet(ModelPackage.Literals.TRACEABLE__ORIGINALS)) {
            for (Original original : item.getOriginals()) {
                if (attribute.getName().equals(original.getAttribute())) {
                    return Optional.of(original);
                }
            }
        }
        return Optional.empty();
    }

    private static String spell(Network network, Traceable item, EAttribute attribute, Object value) {
        return AttributeText.format(
                item, attribute, value, network.getSettings().getAngleUnit());
    }
}
