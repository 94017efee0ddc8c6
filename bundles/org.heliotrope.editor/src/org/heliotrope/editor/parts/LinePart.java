package org.heliotrope.editor.parts;

import java.util.List;
import java.util.stream.Collectors;
import org.heliotrope.document.Pen;
import org.heliotrope.editor.forms.Look;
import org.heliotrope.editor.forms.ObservationProperties;
import org.heliotrope.editor.forms.Property;
import org.heliotrope.editor.words.Words;
import org.heliotrope.model.Observation;

/** The observations between two points. */
final class LinePart extends ElementPart {
    private static final Words WORDS = new Words(LinePart.class);
    private static final int MOST_DESCRIBED = 12;

    private final int index;

    LinePart(MapViewer map, int index) {
        super(map);
        this.index = index;
    }

    @Override
    public List<Observation> subjects() {
        return map.document().picture().observationsOn(index);
    }

    @Override
    public String details() {
        ObservationProperties properties = new ObservationProperties(map.document());
        List<Property<Observation>> shown = properties.briefResults();
        return subjects().stream()
                        .limit(MOST_DESCRIBED)
                        .map(observation -> Look.capitalised(ObservationProperties.label(observation)) + ": "
                                + (observation.isSetValue()
                                        ? properties.value.text(observation) + " " + properties.value.unit(observation)
                                        : WORDS.text("planned"))
                                + "\n    "
                                + (observation.isEnabled()
                                        ? describe(shown, observation, " · ")
                                        : WORDS.text("switched-off")))
                        .collect(Collectors.joining("\n"))
                + staleness();
    }

    @Override
    void draw(Pen pen) {
        map.frame().painter().drawLine(pen, index);
    }
}
