package org.heliotrope.model.reduction;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.heliotrope.model.Face;
import org.heliotrope.model.finding.Phrase;
import org.heliotrope.model.snapshot.ObservationType;
import org.heliotrope.model.text.Code;

/** What was read while the telescope stood on a target once. */
public final class Pointing {
    final List<Reading> readings = new ArrayList<>(3);
    final String target;
    final int line;
    boolean isRight;
    int round;

    /** Pointings with the same number were read on a circle that had not been moved. */
    int circle;

    Pointing(String target, int line) {
        this.target = target;
        this.line = line;
    }

    public String target() {
        return target;
    }

    /** Counted from 1. */
    public int round() {
        return round;
    }

    public Face face() {
        return isRight ? Face.RIGHT : Face.LEFT;
    }

    /** The positions of its readings in the snapshot. */
    public List<Integer> readings() {
        return readings.stream().map(reading -> reading.index).toList();
    }

    /** Such as "P7 in round 2, face II (line 14)". */
    public Phrase label() {
        return Code.MESSAGES.phrase(line > 0 ? "pointing.line" : "pointing", target, round, isRight ? "II" : "I", line);
    }

    @Nullable
    Reading find(ObservationType type) {
        for (Reading reading : readings) {
            if (reading.type() == type) {
                return reading;
            }
        }
        return null;
    }

    /** NaN if there is no such reading, or it is switched off. */
    double value(ObservationType type) {
        Reading reading = find(type);
        return reading == null || !reading.given.enabled() ? Double.NaN : reading.value;
    }
}
