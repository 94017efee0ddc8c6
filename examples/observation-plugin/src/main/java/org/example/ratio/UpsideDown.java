package org.example.ratio;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.heliotrope.model.ModelPackage;
import org.heliotrope.model.finding.Finding;
import org.heliotrope.model.finding.Phrase;
import org.heliotrope.model.finding.Severity;
import org.heliotrope.model.snapshot.ObservationData;
import org.heliotrope.model.snapshot.Snapshot;
import org.heliotrope.solver.MistakeFinder;
import org.heliotrope.solver.Suspicion;

/** A ratio was divided the wrong way round. */
public final class UpsideDown implements MistakeFinder {
    @Override
    public List<Suspicion> suspect(Snapshot network, List<Integer> worst) {
        List<Suspicion> suspicions = new ArrayList<>();
        for (int index : worst) {
            ObservationData given = network.observations().get(index);
            if (given.kind().equals("example-ratio") && given.value() > 0) {
                double right = 1 / given.value();
                Finding finding = new Finding(
                                Severity.WARNING,
                                "example-upside-down",
                                Phrase.of("The " + given.label().english() + " is upside down."))
                        .aboutPoints(given.points())
                        .withFix(
                                Phrase.of("Turn it over"),
                                edit -> edit.set(
                                        edit.observations(List.of(index)).get(0),
                                        ModelPackage.Literals.OBSERVATION__VALUE,
                                        right));
                suspicions.add(new Suspicion(finding, Map.of(index, right)));
            }
        }
        return suspicions;
    }
}
