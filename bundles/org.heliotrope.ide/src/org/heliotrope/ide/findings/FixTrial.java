package org.heliotrope.ide.findings;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.heliotrope.editor.forms.Look;
import org.heliotrope.editor.forms.ModelProperties;
import org.heliotrope.editor.words.Words;
import org.heliotrope.geodesy.Decimals;
import org.heliotrope.model.Covariance;
import org.heliotrope.model.Instrument;
import org.heliotrope.model.Network;
import org.heliotrope.model.Original;
import org.heliotrope.model.SolverOption;
import org.heliotrope.model.Source;
import org.heliotrope.model.Traceable;
import org.heliotrope.model.access.StoredOptions;
import org.heliotrope.model.edit.Edit;
import org.heliotrope.model.finding.Fix;
import org.heliotrope.model.history.Change;
import org.heliotrope.model.history.Changes;
import org.heliotrope.model.snapshot.Snapshot;
import org.heliotrope.solver.Options;
import org.heliotrope.solver.Progress;
import org.heliotrope.solver.Result;
import org.heliotrope.solver.registry.Solvers;

/** What a fix would change, and the result with it. It is made on a copy, so the network and its undo steps stay as they are. */
final class FixTrial {
    private static final Words WORDS = new Words(FixTrial.class);

    /** Each is the thing, what of it, and its value before and after. */
    final List<List<String>> changes = new ArrayList<>();

    final Result result;
    private final Network copy;
    private final Changes wording;

    /** @throws IllegalArgumentException if the fix refuses */
    FixTrial(Network network, Fix fix, Progress progress) {
        EcoreUtil.Copier copier = new EcoreUtil.Copier();
        copy = (Network) copier.copy(network);
        copier.copyReferences();
        wording = new Changes(network);
        fix.change().accept(new Edit(copy));
        network.eAllContents().forEachRemaining(before -> compare(before, Objects.requireNonNull(copier.get(before))));
        Set<EObject> known = new HashSet<>(copier.values());
        copy.eAllContents().forEachRemaining(after -> {
            if (!known.contains(after) && known.contains(after.eContainer()) && isWorthListing(after)) {
                changes.add(List.of(subject(after), "", "", WORDS.text("added")));
            }
        });
        String solver = copy.getSettings().getSolver();
        result = Solvers.run(solver, Snapshot.of(copy), new Options(StoredOptions.of(copy, solver)), progress);
    }

    private void compare(EObject before, EObject after) {
        if (!isWorthListing(before)) {
            return;
        }
        if (after.eContainer() == null) {
            changes.add(List.of(subject(before), "", "", WORDS.text("removed")));
            return;
        }
        for (EAttribute attribute : before.eClass().getEAllAttributes()) {
            boolean isOwn = before.eIsSet(attribute) || after.eIsSet(attribute);
            boolean differs = !Objects.deepEquals(before.eGet(attribute), after.eGet(attribute));
            if (isOwn && differs) {
                changes.add(difference(before, after, attribute));
            }
        }
    }

    private List<String> difference(EObject before, EObject after, EAttribute attribute) {
        if (!(before instanceof Traceable item)) {
            return List.of(
                    subject(before),
                    Words.of(ModelProperties.name(attribute)),
                    text(before, attribute),
                    text(after, attribute));
        }
        Change change = wording.between(item, (Traceable) after, attribute);
        if (before.eGet(attribute) instanceof Double) {
            return List.of(subject(before), Words.of(change.what()), change.before(), change.after());
        }
        return List.of(subject(before), Words.of(change.what()), text(before, attribute), text(after, attribute));
    }

    /** The rest is the record of changes, or follows from them. */
    private static boolean isWorthListing(EObject item) {
        return !(item instanceof Original
                || item instanceof Covariance
                || item instanceof Source
                || item.eContainer() instanceof Source);
    }

    private static String subject(EObject item) {
        if (item instanceof Instrument instrument) {
            return instrument.getName();
        }
        if (item instanceof SolverOption option) {
            return option.getKey() + " = " + option.getValue();
        }
        return item instanceof Traceable traceable
                ? Look.capitalised(Words.of(Changes.subject(traceable)))
                : WORDS.text("settings");
    }

    private static String text(EObject item, EAttribute attribute) {
        if (attribute.isUnsettable() && !item.eIsSet(attribute)) {
            return "–";
        }
        Object value = item.eGet(attribute);
        if (value instanceof Boolean || value instanceof Enum) {
            return Words.of(ModelProperties.word(value));
        }
        return value instanceof Double number ? Decimals.upTo(number, 8) : Objects.toString(value, "–");
    }
}
