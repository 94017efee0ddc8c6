package org.heliotrope.editor.forms;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.heliotrope.editor.document.NetDocument;
import org.heliotrope.editor.words.Words;
import org.heliotrope.model.CustomRecord;
import org.heliotrope.model.Entry;
import org.heliotrope.model.ModelPackage;
import org.heliotrope.model.custom.RecordKind;
import org.heliotrope.model.finding.Phrase;

/** What is shown and edited of the records that the classical methods and plug-ins read. */
public final class EntryProperties {
    private static final Words WORDS = new Words(EntryProperties.class);

    /** One kind of record: how to make one, and the properties that it has. */
    record Kind(Phrase name, Supplier<Entry> maker, List<Property<Entry>> properties) {}

    final Property<Entry> kind;
    final List<Kind> kinds = new ArrayList<>();

    public EntryProperties(NetDocument document) {
        for (EClassifier classifier : ModelPackage.eINSTANCE.getEClassifiers()) {
            if (classifier instanceof EClass type
                    && !type.isAbstract()
                    && ModelPackage.Literals.ENTRY.isSuperTypeOf(type)
                    && type != ModelPackage.Literals.CUSTOM_RECORD) {
                EAttribute[] attributes = type.getEAttributes().toArray(EAttribute[]::new);
                kinds.add(new Kind(
                        ModelProperties.name(type),
                        () -> (Entry) EcoreUtil.create(type),
                        ModelProperties.of(document.notation(), attributes)));
            }
        }
        for (RecordKind custom : RecordKind.of(document.network())) {
            kinds.add(new Kind(custom.name(), () -> CustomFields.create(custom), CustomFields.of(custom)));
        }
        kind = new Property<Entry>(WORDS.phrase("record"), EntryProperties::name)
                .among(kinds.stream().map(each -> Words.of(each.name)).toList());
    }

    public static String name(Entry entry) {
        return Words.of(
                entry instanceof CustomRecord custom
                        ? RecordKind.nameOf(custom)
                        : ModelProperties.name(entry.eClass()));
    }

    public List<Property<Entry>> of(Entry entry) {
        return kinds.stream()
                .flatMap(each -> each.properties.stream())
                .filter(property -> property.appliesTo(entry))
                .toList();
    }

    /** Those of every kind. A table hides the ones that apply to none of its rows. */
    public List<Property<Entry>> columns() {
        Map<String, Property<Entry>> byLabel = new LinkedHashMap<>(Map.of("", kind));
        kinds.forEach(
                each -> each.properties.forEach(property -> byLabel.merge(property.label(), property, Property::or)));
        return List.copyOf(byLabel.values());
    }
}
