package org.heliotrope.model.reduction;

import org.heliotrope.model.Instrument;
import org.heliotrope.model.Mount;
import org.heliotrope.model.finding.Phrase;
import org.heliotrope.model.text.Code;

/** How well an instrument or a target is set over its mark. The figures are usual ones for careful work, not a maker's. */
public final class Mounts {
    /** Standard deviations in metres: in each horizontal direction, and of the height above the mark. */
    public record Figures(double horizontal, double vertical) {}

    private Mounts() {}

    /** @throws IllegalArgumentException if the mount is unstated */
    public static Figures of(Mount mount) {
        return switch (mount) {
            case PILLAR -> new Figures(0.0001, 0.0001);
            case FORCED -> new Figures(0.0003, 0.001);
            case TRIPOD -> new Figures(0.001, 0.001);
            case POLE -> new Figures(0.003, 0.002);
            case UNSTATED -> throw new IllegalArgumentException(mount.getName());
        };
    }

    public static Figures ofInstrument(Mount mount, Instrument instrument) {
        return mount == Mount.UNSTATED
                ? new Figures(instrument.getCentringSigma(), instrument.getVerticalCentringSigma())
                : of(mount);
    }

    public static Figures ofTarget(Mount mount, Instrument instrument) {
        double vertical = instrument.isSetTargetHeightSigma()
                ? instrument.getTargetHeightSigma()
                : instrument.getVerticalCentringSigma();
        return mount == Mount.UNSTATED ? new Figures(instrument.getTargetCentringSigma(), vertical) : of(mount);
    }

    public static Phrase label(Mount mount) {
        return Code.MESSAGES.phrase("mount." + mount.getName());
    }
}
