package org.heliotrope.editor.tools;

import java.util.Locale;
import java.util.function.Function;
import org.eclipse.gef.Tool;
import org.heliotrope.editor.MapViewer;
import org.heliotrope.model.Role;
import org.heliotrope.model.snapshot.ObservationType;

/** The tools on the map's tool bar, in order, each with its key. */
public enum ToolChoice {
    SELECT("Select", 'v', SelectTool::new),
    PAN("Pan", 'h', PanTool::new),
    CONTROL_POINT("Control point", 'c', map -> new PointTool(map, Role.FIXED)),
    NEW_POINT("New point", 'p', map -> new PointTool(map, Role.UNKNOWN)),
    DIRECTION("Direction", 'r', ObservationType.DIRECTION),
    ANGLE("Angle", 'a', ObservationType.ANGLE),
    AZIMUTH("Azimuth", 'n', ObservationType.AZIMUTH),
    DISTANCE("Distance", 'd', ObservationType.DISTANCE),
    SLOPE_DISTANCE("Slope distance", 's', ObservationType.SLOPE_DISTANCE),
    ZENITH_ANGLE("Zenith angle", 'z', ObservationType.ZENITH_ANGLE),
    HEIGHT_DIFFERENCE("Height difference", 'l', ObservationType.HEIGHT_DIFFERENCE),
    VECTOR("Vector", 'g', ObservationType.VECTOR_X),
    COORDINATES("Observed coordinates", 'o', ObservationType.COORDINATE_X),
    ASTRONOMIC("Astronomic latitude and longitude", 'b', ObservationType.LATITUDE);

    private final String label;
    private final char key;
    private final Function<MapViewer, Tool> maker;

    ToolChoice(String label, char key, Function<MapViewer, Tool> maker) {
        this.label = label;
        this.key = key;
        this.maker = maker;
    }

    ToolChoice(String label, char key, ObservationType type) {
        this(label, key, map -> new ObservationTool(map, type));
    }

    public String label() {
        return label;
    }

    public char key() {
        return key;
    }

    public String icon() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public Tool create(MapViewer map) {
        return maker.apply(map);
    }
}
