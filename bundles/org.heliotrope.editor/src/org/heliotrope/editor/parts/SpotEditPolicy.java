package org.heliotrope.editor.parts;

import java.util.Collection;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.gef.editpolicies.AbstractEditPolicy;
import org.heliotrope.editor.forms.Field;
import org.heliotrope.editor.forms.ObservationProperties;
import org.heliotrope.editor.forms.PointProperties;
import org.heliotrope.editor.forms.Property;
import org.heliotrope.editor.words.Words;
import org.heliotrope.model.Observation;
import org.heliotrope.model.Point;
import org.heliotrope.plot.Box;

/** Edits a point's name and coordinates, or the values of observations, where they are on the map. */
public final class SpotEditPolicy extends AbstractEditPolicy {
    private static final Words WORDS = new Words(SpotEditPolicy.class);
    private static final int MOST_VALUES = 8;

    private final MapViewer map;

    public SpotEditPolicy(MapViewer map) {
        this.map = map;
    }

    public void edit(Collection<? extends EObject> items) {
        Box bounds = map.document().picture().boundsOf(List.copyOf(items));
        double x = bounds.isEmpty() ? 0 : map.view().x((bounds.minX() + bounds.maxX()) / 2);
        double y = bounds.isEmpty() ? 0 : map.view().y((bounds.minY() + bounds.maxY()) / 2);
        List<Observation> observations = items.stream()
                .filter(Observation.class::isInstance)
                .map(Observation.class::cast)
                .limit(MOST_VALUES)
                .toList();
        ObservationProperties properties = new ObservationProperties(map.document());
        if (items.stream().findFirst().orElse(null) instanceof Point point) {
            open(
                    x,
                    y,
                    WORDS.text("edit-point", point.getName()),
                    Property.fields(new PointProperties(map.document()).essentials(), point));
        } else if (observations.size() == 1) {
            open(
                    x,
                    y,
                    WORDS.text("edit", ObservationProperties.label(observations.get(0))),
                    Property.fields(properties.essentials(), observations.get(0)));
        } else if (!observations.isEmpty()) {
            open(
                    x,
                    y,
                    WORDS.text("edit-values"),
                    observations.stream()
                            .map(observation ->
                                    properties.value.of(observation).labelled(ObservationProperties.label(observation)))
                            .toList());
        }
    }

    private void open(double x, double y, String title, List<Field> fields) {
        map.editOnTheSpot(x, y, title, fields, (edit, form) -> form.applyTo(edit), () -> {});
    }
}
