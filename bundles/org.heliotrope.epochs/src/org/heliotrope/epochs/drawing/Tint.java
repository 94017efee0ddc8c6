package org.heliotrope.epochs.drawing;

import org.heliotrope.document.Ink;
import org.heliotrope.epochs.analysis.Displacement;
import org.heliotrope.epochs.project.Choices;
import org.heliotrope.plot.Palette;

/** How a displacement is drawn. The worse it is, the heavier its line, so that it shows without colour too. */
public enum Tint {
    STILL(Palette.LINE, 1),
    DOUBTFUL(Palette.ACCENT, 1),
    MOVED(Palette.BLUE, 1.8),
    WARNING(Palette.AMBER, 2.4),
    ALARM(0xB42318, 3);

    private final int colour;
    private final double width;

    Tint(int colour, double width) {
        this.colour = colour;
        this.width = width;
    }

    public static Tint of(Displacement point, Choices choices) {
        Displacement.Level level = point.level(choices);
        if (level != Displacement.Level.NONE) {
            return level == Displacement.Level.ALARM ? ALARM : WARNING;
        }
        if (point.state() == Displacement.State.DOUBTFUL) {
            return DOUBTFUL;
        }
        return point.hasMoved() ? MOVED : STILL;
    }

    public Ink ink() {
        return new Ink(colour, width, this == DOUBTFUL);
    }
}
