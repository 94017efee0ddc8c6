package org.heliotrope.editor.tools;

import java.util.Locale;
import java.util.function.Function;
import org.eclipse.gef.Tool;
import org.heliotrope.editor.parts.MapViewer;
import org.heliotrope.model.Role;
import org.heliotrope.model.snapshot.ObservationType;

/** The tools on the map's tool bar, in order. */
public enum ToolChoice {
    SELECT(SelectTool::new),
    PAN(PanTool::new),
    CONTROL_POINT(map -> new PointTool(map, Role.FIXED)),
    NEW_POINT(map -> new PointTool(map, Role.UNKNOWN)),
    DIRECTION(ObservationType.DIRECTION),
    ANGLE(ObservationType.ANGLE),
    AZIMUTH(ObservationType.AZIMUTH),
    DISTANCE(ObservationType.DISTANCE),
    SLOPE_DISTANCE(ObservationType.SLOPE_DISTANCE),
    ZENITH_ANGLE(ObservationType.ZENITH_ANGLE),
    HEIGHT_DIFFERENCE(ObservationType.HEIGHT_DIFFERENCE),
    VECTOR(ObservationType.VECTOR_X),
    COORDINATES(ObservationType.COORDINATE_X),
    ASTRONOMIC(ObservationType.LATITUDE);

    private final Function<MapViewer, Tool> maker;

    ToolChoice(Function<MapViewer, Tool> maker) {
        this.maker = maker;
    }

    ToolChoice(ObservationType type) {
        this(map -> new ObservationTool(map, type));
    }

    /** The name of its icon, and the last part of the id of its command. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public Tool create(MapViewer map) {
        return maker.apply(map);
    }
}
