package org.heliotrope.model.custom;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.core.runtime.IConfigurationElement;
import org.heliotrope.model.CustomField;
import org.heliotrope.model.CustomRecord;
import org.heliotrope.model.Entry;
import org.heliotrope.model.Network;
import org.heliotrope.model.finding.Phrase;

/** A kind of record, as a plug-in declares it or as a network's records show it. */
public record RecordKind(String id, Phrase name, List<Slot> slots) {
    private static final Declarations<RecordKind> DECLARED =
            new Declarations<>("org.heliotrope.model.records", RecordKind::read);

    /** What a field holds. */
    public enum Form {
        TEXT,
        NUMBER,
        POINT
    }

    /** One field of every record of the kind. */
    public record Slot(String id, Phrase name, Form form) {}

    /** Those that are declared, with the kinds and fields that the network has beyond them, so that nothing in a file is hidden. */
    public static Collection<RecordKind> of(Network network) {
        Map<String, RecordKind> kinds = new LinkedHashMap<>(DECLARED.all());
        for (Entry entry : network.getEntries()) {
            if (entry instanceof CustomRecord custom) {
                String id = Objects.toString(custom.getKind(), "");
                kinds.put(
                        id,
                        kinds.getOrDefault(id, new RecordKind(id, Phrase.of(id), List.of()))
                                .withFieldsOf(custom));
            }
        }
        return kinds.values();
    }

    /** Its id stands in while its plug-in is absent. */
    public static Phrase nameOf(CustomRecord custom) {
        String id = Objects.toString(custom.getKind(), "");
        return Optional.ofNullable(DECLARED.all().get(id)).map(RecordKind::name).orElse(Phrase.of(id));
    }

    /** Reads the declarations again, and returns what is wrong with those of one plug-in. */
    public static List<String> check(String plugin) {
        return DECLARED.check(plugin);
    }

    private RecordKind withFieldsOf(CustomRecord custom) {
        List<Slot> all = new ArrayList<>(slots);
        for (CustomField field : custom.getFields()) {
            if (all.stream().noneMatch(slot -> slot.id.equals(field.getName()))) {
                all.add(new Slot(
                        field.getName(), Phrase.of(field.getName()), field.isPoint() ? Form.POINT : Form.TEXT));
            }
        }
        return new RecordKind(id, name, all);
    }

    private static RecordKind read(IConfigurationElement element) {
        List<Slot> slots = new ArrayList<>();
        for (IConfigurationElement field : element.getChildren("field")) {
            Form form = Form.valueOf(Declarations.choice(field, "form", "text", "number", "point")
                    .toUpperCase(Locale.ROOT));
            slots.add(new Slot(Declarations.required(field, "id"), Declarations.name(field), form));
        }
        return new RecordKind(Declarations.required(element, "id"), Declarations.name(element), slots);
    }
}
