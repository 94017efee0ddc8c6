package org.heliotrope.editor.parts;

import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.gef.DragTracker;
import org.eclipse.gef.Request;
import org.eclipse.gef.editparts.AbstractGraphicalEditPart;
import org.heliotrope.editor.forms.Property;
import org.heliotrope.editor.words.Words;

/** An edit part of the map. The selection lives in the document, since most of a large net has no parts. */
public abstract class MapPart extends AbstractGraphicalEditPart {
    private static final Words WORDS = new Words(MapPart.class);

    final MapViewer map;

    MapPart(MapViewer map) {
        this.map = map;
    }

    /** The model objects that a click on it selects. */
    public abstract List<? extends EObject> subjects();

    /** What is shown when the mouse rests on it. */
    public abstract String details();

    @Override
    public DragTracker getDragTracker(Request request) {
        return new MarqueeTracker(map, this);
    }

    /** The values of some properties that are not empty, each with its label and unit. */
    static <T> String describe(List<Property<T>> properties, T item, String separator) {
        return properties.stream()
                .filter(property -> !property.text(item).isEmpty())
                .map(property -> (property.label() + " " + property.text(item) + " " + property.unit(item)).strip())
                .collect(Collectors.joining(separator));
    }

    final String staleness() {
        return map.document().isCurrent() || map.document().outcome().isEmpty() ? "" : "\n" + WORDS.text("stale");
    }
}
