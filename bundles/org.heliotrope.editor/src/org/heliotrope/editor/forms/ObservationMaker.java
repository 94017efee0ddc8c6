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
import org.heliotrope.model.custom.ObservationKind;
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

    /** An observation of the type or the kind that has this name, without points or a value. */
    static Optional<Observation> ofType(String name) {
        for (ObservationType type : ObservationProperties.TYPES) {
            if (Words.means(name, type.label()) || !type.isCoordinate() && name.equalsIgnoreCase(type.id())) {
                return Optional.of(Networks.observation(type, "", ""));
            }
        }
        for (ObservationKind kind : ObservationKind.all()) {
            if (Words.means(name, kind.name()) || name.equals(kind.id())) {
                return Optional.of(kind.create());
            }
        }
        return Optional.empty();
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
        return ofType(cells.getOrDefault(properties.type.label(), ""))
                .orElseGet(() -> Networks.observation(ObservationType.DISTANCE, "", ""));
    }

    @Override
    public Observation add(Edit edit, Map<String, String> cells) {
        String type = CellRefusal.required(properties.type, cells);
        if (ofType(type).isEmpty()) {
            CellRefusal.at(
                    properties.type, () -> Attributes.pick(type, ObservationProperties.typeNames(), name -> name));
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
