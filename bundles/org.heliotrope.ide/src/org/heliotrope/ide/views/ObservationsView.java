package org.heliotrope.ide.views;

import java.util.List;
import org.heliotrope.editor.document.NetDocument;
import org.heliotrope.editor.forms.ObservationMaker;
import org.heliotrope.editor.forms.ObservationProperties;
import org.heliotrope.editor.forms.RowMaker;
import org.heliotrope.editor.words.Words;
import org.heliotrope.model.Observation;

/** The table of observations. */
public final class ObservationsView extends TableView<Observation> {
    private static final Words WORDS = new Words(ObservationsView.class);

    @Override
    RowMaker<Observation> maker(NetDocument document) {
        return new ObservationMaker(document, true);
    }

    @Override
    List<Observation> items(NetDocument document) {
        return document.revision().observations();
    }

    @Override
    List<Observation> itemsOf(Observation row) {
        return List.of(row);
    }

    @Override
    String searched(Observation observation) {
        return ObservationProperties.label(observation) + " "
                + switch (tone(observation)) {
                    case OFF -> WORDS.text("off");
                    case FAILS -> WORDS.text("fails");
                    case PLAIN, SUMMARY, HEADING -> "";
                };
    }

    @Override
    public Tone tone(Observation observation) {
        if (!observation.isEnabled()) {
            return Tone.OFF;
        }
        boolean fails = document()
                .outcome()
                .filter(outcome -> outcome.fails(observation) || outcome.isStray(observation))
                .isPresent();
        return fails ? Tone.FAILS : Tone.PLAIN;
    }

    /** The column of backsights comes and goes, so rows without heads are always type, from, to, value, σ. */
    @Override
    public boolean pastesByColumns() {
        return false;
    }
}
