package org.heliotrope.editor.parts;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.draw2d.IFigure;
import org.eclipse.gef.EditPolicy;
import org.eclipse.gef.Request;
import org.heliotrope.editor.MapViewer;
import org.heliotrope.editor.figures.PenFigure;
import org.heliotrope.editor.forms.Look;
import org.heliotrope.editor.forms.ObservationProperties;
import org.heliotrope.editor.forms.Property;
import org.heliotrope.model.Observation;

/** The observations between two points. */
final class LinePart extends MapPart {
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
        List<Property<Observation>> shown = properties.results().stream()
                .filter(result -> Set.of("Residual", "r", "w", "Test").contains(result.label()))
                .toList();
        return subjects().stream()
                        .limit(MOST_DESCRIBED)
                        .map(observation -> Look.capitalised(ObservationProperties.label(observation)) + ": "
                                + (observation.isSetValue()
                                        ? properties.value.text(observation) + " " + properties.value.unit(observation)
                                        : "planned")
                                + "\n    "
                                + (observation.isEnabled() ? describe(shown, observation, " · ") : "switched off"))
                        .collect(Collectors.joining("\n"))
                + staleness();
    }

    @Override
    protected IFigure createFigure() {
        return new PenFigure(map.frame(), pen -> {
            if (map.frame().painter().isDetailed()) {
                map.frame().painter().drawLine(pen, index);
            }
        });
    }

    @Override
    protected void createEditPolicies() {
        installEditPolicy(EditPolicy.DIRECT_EDIT_ROLE, new SpotEditPolicy(map));
    }

    @Override
    public void performRequest(Request request) {
        ((SpotEditPolicy) getEditPolicy(EditPolicy.DIRECT_EDIT_ROLE)).edit(subjects());
    }
}
