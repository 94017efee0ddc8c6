package org.heliotrope.editor.forms;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.heliotrope.editor.document.NetDocument;
import org.heliotrope.editor.words.Words;
import org.heliotrope.model.Entry;
import org.heliotrope.model.ModelPackage;
import org.heliotrope.model.text.Notation;

/** What is shown and edited of the records that the classical methods read. */
public final class EntryProperties {
    private static final Words WORDS = new Words(EntryProperties.class);
    public static final List<EClass> KINDS = ModelPackage.eINSTANCE.getEClassifiers().stream()
            .filter(EClass.class::isInstance)
            .map(EClass.class::cast)
            .filter(kind -> !kind.isAbstract() && ModelPackage.Literals.ENTRY.isSuperTypeOf(kind))
            .toList();

    final Property<Entry> kind = new Property<Entry>(WORDS.phrase("record"), entry -> name(entry.eClass()))
            .among(KINDS.stream().map(EntryProperties::name).toList());
    private final Notation notation;

    public EntryProperties(NetDocument document) {
        notation = document.notation();
    }

    public static String name(EClass kind) {
        return Words.of(ModelProperties.name(kind));
    }

    public List<Property<Entry>> of(EClass type) {
        return ModelProperties.of(notation, type.getEAttributes().toArray(EAttribute[]::new));
    }

    /** Those of every kind. A table hides the ones that apply to none of its rows. */
    public List<Property<Entry>> columns() {
        Map<String, Property<Entry>> byLabel = new LinkedHashMap<>(Map.of("", kind));
        KINDS.forEach(type -> of(type).forEach(property -> byLabel.merge(property.label(), property, Property::or)));
        return List.copyOf(byLabel.values());
    }
}
