package org.heliotrope.solver.network.mistakes;

import java.util.List;
import java.util.Optional;
import org.heliotrope.model.finding.Phrase;
import org.heliotrope.model.snapshot.Snapshot;
import org.heliotrope.solver.MistakeFinder;
import org.heliotrope.solver.Suspicion;
import org.heliotrope.solver.network.diagnosis.Cause;
import org.heliotrope.solver.network.diagnosis.Evidence;
import org.heliotrope.solver.network.diagnosis.Hypothesis;
import org.heliotrope.solver.network.diagnosis.Mistake;
import org.heliotrope.solver.network.text.Messages;
import org.heliotrope.solver.registry.Extension;

/** A kind of mistake that a plug-in brings. Its suspicions are ranked as those of an everyday mistake. */
record DeclaredMistake(Extension<MistakeFinder> extension) implements Mistake {
    private static final double SURPRISE = 6;

    /** Each costs a trial. */
    private static final int MOST_SUSPICIONS = 30;

    @Override
    public List<Hypothesis> suspect(Evidence evidence) {
        if (evidence.worstObservations().isEmpty()) {
            return List.of();
        }
        try {
            List<Suspicion> suspicions =
                    extension.create().suspect(evidence.network(), List.copyOf(evidence.worstObservations()));
            return suspicions.stream()
                    .limit(MOST_SUSPICIONS)
                    .map(suspicion -> hypothesis(suspicion, evidence.network()))
                    .toList();
        } catch (RuntimeException | LinkageError fault) {
            throw new IllegalStateException(
                    "the mistake " + extension.id() + " of the plug-in " + extension.plugin() + " threw " + fault,
                    fault);
        }
    }

    private Hypothesis hypothesis(Suspicion suspicion, Snapshot network) {
        List<Integer> observations = List.copyOf(suspicion.values().keySet());
        List<Phrase> labels = observations.stream()
                .map(index -> network.observations().get(index).label())
                .toList();
        Cause cause = new Cause(
                List.of(extension.id(), observations),
                SURPRISE,
                Optional.of(suspicion.finding().aboutObservations(observations)),
                Messages.CATALOG.phrase("name.declared", extension.name(), labels),
                Messages.CATALOG.phrase("check.declared", labels),
                observations);
        return Hypothesis.of(
                draft -> suspicion.values().forEach((index, value) -> draft.changeValues(List.of(index), any -> value)),
                cause);
    }
}
