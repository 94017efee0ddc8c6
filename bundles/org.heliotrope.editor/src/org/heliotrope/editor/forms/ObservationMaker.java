package org.heliotrope.editor.forms;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.heliotrope.editor.document.NetDocument;
import org.heliotrope.editor.words.Words;
import org.heliotrope.model.HeightDifference;
import org.heliotrope.model.Observation;
import org.heliotrope.model.access.Networks;
import org.heliotrope.model.access.ObservationEdits;
import org.heliotrope.model.access.PointEdits;
import org.heliotrope.model.edit.Edit;
import org.heliotrope.model.snapshot.ObservationType;

/** Makes observations from rows. */
public final class ObservationMaker implements RowMaker<Observation> {
    private static final Words WORDS = new Words(ObservationMaker.class);

    private final ObservationProperties properties;
    private final List<Property<Observation>> columns;
    private final boolean declaresPoints;

    /** @param declaresPoints whether a name that no point has makes a new point, as in a field book, or is refused */
    public ObservationMaker(NetDocument document, boolean declaresPoints) {
        this.declaresPoints = declaresPoints;
        properties = new ObservationProperties(document);
        columns = properties.columns();
    }

    static Optional<ObservationType> typeNamed(String name) {
        return ObservationProperties.TYPES.stream()
                .filter(type ->
                        Words.means(name, type.label()) || !type.isCoordinate() && name.equalsIgnoreCase(type.id()))
                .findFirst();
    }

    /** Adds a point of this name unless there is one. Its observations give it its roles. */
    public static void declare(Edit edit, String name) {
        if (PointEdits.find(edit.network(), name).isEmpty()) {
            edit.add(edit.network().getPoints(), Networks.point(name));
        }
    }

    @Override
    public List<Property<Observation>> columns() {
        return columns;
    }

    @Override
    public Observation prototype(Map<String, String> cells) {
        ObservationType type =
                typeNamed(cells.getOrDefault(properties.type.label(), "")).orElse(ObservationType.DISTANCE);
        return Networks.observation(type, "", "");
    }

    @Override
    public Observation add(Edit edit, Map<String, String> cells) {
        String type = CellRefusal.required(properties.type, cells);
        if (typeNamed(type).isEmpty()) {
            CellRefusal.at(
                    properties.type, () -> Attributes.pick(type, ObservationProperties.TYPES, ObservationType::label));
        }
        Observation observation = prototype(cells);
        Set<String> ends = new HashSet<>();
        for (Property<Observation> end : List.of(properties.from, properties.backsight, properties.to)) {
            if (!end.appliesTo(observation)) {
                continue;
            }
            String name = CellRefusal.required(end, cells);
            if (!ends.add(name)) {
                throw new CellRefusal(end, WORDS.text("same-point", name));
            }
            if (declaresPoints) {
                declare(edit, name);
            }
        }
        enter(edit, observation, cells);
        ObservationEdits.add(edit, observation);
        return observation;
    }

    /** A line of levels goes on from where it ended; anything else from the same station. */
    @Override
    public Map<String, String> carriedOver(Observation last) {
        return Map.of(
                properties.type.label(),
                properties.type.text(last),
                properties.from.label(),
                last instanceof HeightDifference ? last.getTo() : last.getFrom());
    }
}
