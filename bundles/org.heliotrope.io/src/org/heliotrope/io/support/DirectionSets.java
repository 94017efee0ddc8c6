package org.heliotrope.io.support;

import java.util.HashMap;
import java.util.Map;
import org.heliotrope.geodesy.Angles;
import org.heliotrope.io.text.Code;
import org.heliotrope.model.Direction;
import org.heliotrope.model.Face;
import org.heliotrope.model.finding.Origin;

/** Tells the faces and sets of one set-up's pointings. Rounds share an orientation until the circle is moved. */
public final class DirectionSets {
    /** A target whose reading changes by more than this was read on a moved circle. */
    private static final double MOVED = 0.05 * Angles.GON;

    private final Map<String, Double> readings = new HashMap<>();
    private final boolean mayMove;
    private int set = 1;

    /** @param mayMove false if the file marks its sets itself */
    public DirectionSets(boolean mayMove) {
        this.mayMove = mayMove;
    }

    /** Sets a measured direction's face and set. If the zenith angle is NaN, half a turn from an earlier reading is face II. */
    public void place(Direction direction, double zenith, Assembly assembly, Origin origin) {
        double earlier = readings.getOrDefault(direction.getTo(), Double.NaN);
        boolean turned = Math.abs(Angles.signed(direction.getValue() - earlier - Math.PI)) < MOVED;
        if (Double.isNaN(zenith)) {
            direction.setFace(turned ? Face.RIGHT : Face.UNSTATED);
        } else {
            direction.setFace(zenith > Math.PI ? Face.RIGHT : Face.LEFT);
        }
        double reading = direction.getValue() + (direction.getFace() == Face.RIGHT ? Math.PI : 0);
        if (mayMove && Math.abs(Angles.signed(reading - earlier)) > MOVED) {
            readings.clear();
            set++;
            assembly.report(Code.CIRCLE_MOVED.info(), origin);
        }
        readings.putIfAbsent(direction.getTo(), reading);
        direction.setSet(set);
    }
}
