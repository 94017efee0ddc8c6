package org.heliotrope.editor.forms;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EAttribute;
import org.heliotrope.editor.words.Words;
import org.heliotrope.model.Network;
import org.heliotrope.model.Setup;
import org.heliotrope.model.Sight;
import org.heliotrope.model.Traceable;
import org.heliotrope.model.finding.Origin;
import org.heliotrope.model.history.Change;
import org.heliotrope.model.history.Changes;
import org.heliotrope.model.history.Originals;
import org.heliotrope.model.history.Sources;

/** Where an imported thing came from, and what it was before it was changed. */
public record Provenance(Network network) {
    private static final Words WORDS = new Words(Provenance.class);
    private static final int LONGEST_LINE = 400;

    public static <T extends Traceable> Property<T> source() {
        return new Property<T>(
                        WORDS.phrase("source"), item -> Sources.originOf(item).toString())
                .onlyIf(item -> !Sources.originOf(item).equals(Origin.NONE))
                .with(Property.Trait.LONG);
    }

    /** For a reading this takes in its target and its set-up. */
    public <T extends Traceable> Property<T> original() {
        return new Property<T>(WORDS.phrase("as-imported"), item -> changes(List.of(item)))
                .onlyIf(item -> !changes(List.of(item)).isEmpty())
                .with(Property.Trait.LONG);
    }

    public List<Field> fields(Traceable item) {
        Origin origin = Sources.originOf(item);
        String raw = Sources.rawLine(network, origin).orElse("");
        Property<Traceable> line = new Property<Traceable>(
                        WORDS.phrase("raw-line"), any -> raw.substring(0, Math.min(raw.length(), LONGEST_LINE)))
                .onlyIf(any -> !raw.isEmpty())
                .with(Property.Trait.LONG);
        return Property.fields(List.of(original(), source(), line), item);
    }

    /** Such as "target height 1.5000", for each raw value of these things that was changed. */
    public String changes(List<? extends Traceable> items) {
        Set<Traceable> owners = new LinkedHashSet<>(items);
        for (Traceable item : items) {
            if (item instanceof Sight sight && sight.getTarget() != null) {
                owners.add(sight.getTarget());
            }
            if (item instanceof Sight && item.eContainer() instanceof Setup setup) {
                owners.add(setup);
            }
        }
        Set<String> texts = new LinkedHashSet<>();
        for (Traceable owner : owners) {
            for (EAttribute attribute : Originals.changed(owner)) {
                if (Changes.isRaw(owner, attribute)) {
                    Change change = new Changes(network).of(owner, attribute, List.of());
                    texts.add(Words.of(change.what()) + " " + change.before());
                }
            }
        }
        return String.join("; ", texts);
    }
}
