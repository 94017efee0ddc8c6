package org.heliotrope.model.reduction;

/** One placing of an instrument or a target over its mark. All that was measured meanwhile shares its error, so it is compared by identity. */
public final class Placement {
    public final double horizontal;
    public final double vertical;

    Placement(Mounts.Figures figures, double scale) {
        horizontal = scale * figures.horizontal();
        vertical = scale * figures.vertical();
    }
}
