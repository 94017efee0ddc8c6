package org.heliotrope.ide.views;

import java.util.List;
import org.heliotrope.editor.document.NetDocument;
import org.heliotrope.editor.forms.Look;
import org.heliotrope.editor.forms.ObservationProperties;
import org.heliotrope.editor.forms.Property;
import org.heliotrope.model.Observation;
import org.heliotrope.plot.Palette;
import org.heliotrope.solver.ObservationResult;

/** The table of observations. */
public final class ObservationsView extends TableView<Observation> {
    @Override
    List<Property<Observation>> columns(NetDocument document) {
        return new ObservationProperties(document).columns();
    }

    @Override
    List<Observation> items(NetDocument document) {
        return document.revision().observations();
    }

    @Override
    String searched(NetDocument document, Observation observation) {
        return ObservationProperties.label(observation)
                + (observation.isEnabled() ? "" : " off")
                + (fails(document, observation) ? " fails" : "");
    }

    @Override
    int colour(NetDocument document, Observation observation) {
        return !observation.isEnabled() ? Palette.LINE : fails(document, observation) ? Look.ERROR : Palette.TEXT;
    }

    private static boolean fails(NetDocument document, Observation observation) {
        return document.outcome()
                .flatMap(outcome -> outcome.of(observation))
                .filter(ObservationResult::flagged)
                .isPresent();
    }
}
