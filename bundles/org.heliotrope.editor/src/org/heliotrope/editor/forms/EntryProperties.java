package org.heliotrope.editor.forms;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.heliotrope.editor.document.NetDocument;
import org.heliotrope.model.Entry;
import org.heliotrope.model.ModelPackage;
import org.heliotrope.model.access.Networks;
import org.heliotrope.model.edit.Edit;
import org.heliotrope.model.text.Notation;

/** What is shown and edited of the records that the classical methods read. */
public final class EntryProperties {
    public static final List<EClass> KINDS = ModelPackage.eINSTANCE.getEClassifiers().stream()
            .filter(EClass.class::isInstance)
            .map(EClass.class::cast)
            .filter(kind -> !kind.isAbstract() && ModelPackage.Literals.ENTRY.isSuperTypeOf(kind))
            .toList();

    final Property<Entry> kind = new Property<>("Record", entry -> name(entry.eClass()));
    private final Notation notation;

    public EntryProperties(NetDocument document) {
        notation = document.notation();
    }

    public static String name(EClass kind) {
        return Look.capitalised(Networks.words(kind.getName()));
    }

    /** Adds an empty record. */
    public static Entry add(Edit edit, EClass kind) {
        Entry entry = (Entry) EcoreUtil.create(kind);
        edit.add(edit.network().getEntries(), entry);
        return entry;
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
