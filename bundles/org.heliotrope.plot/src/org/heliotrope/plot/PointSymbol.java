package org.heliotrope.plot;

import java.util.List;
import org.heliotrope.document.Ink;
import org.heliotrope.document.Pen;
import org.heliotrope.model.Role;
import org.heliotrope.model.reduction.Reduction;
import org.heliotrope.model.snapshot.PointData;

/** The symbol of a point, which tells its role. */
public enum PointSymbol {
    FIXED,
    WEIGHTED,
    BENCH_MARK,
    DATUM,
    NEW,
    SIDE_SHOT,
    UNUSED,
    /** A turning point within a section, which is not drawn. */
    FOLDED;

    /** The radius within which every symbol lies. */
    public static final double REACH = 8;

    private static final Ink EDGE = Ink.of(Palette.TEXT, 1.4);

    static PointSymbol of(PointData point, Reduction reduction) {
        if (reduction.isFolded(point.name())) {
            return FOLDED;
        } else if (reduction.isSideShot(point.name())) {
            return SIDE_SHOT;
        }
        boolean inPlan = point.roleX() != Role.UNUSED || point.roleY() != Role.UNUSED;
        List<Role> roles = inPlan ? List.of(point.roleX(), point.roleY()) : List.of(point.roleZ());
        if (roles.contains(Role.FIXED)) {
            return inPlan ? FIXED : BENCH_MARK;
        } else if (roles.contains(Role.WEIGHTED)) {
            return WEIGHTED;
        } else if (point.roleZ() == Role.FIXED) {
            return BENCH_MARK;
        }
        if (roles.contains(Role.DATUM)) {
            return DATUM;
        }
        return roles.contains(Role.UNKNOWN) ? NEW : UNUSED;
    }

    boolean isControl() {
        return this == FIXED || this == WEIGHTED || this == BENCH_MARK;
    }

    /** @param sketched whether the place is only schematic, which greys the symbol */
    public void draw(Pen pen, double x, double y, boolean sketched) {
        if (this == SIDE_SHOT) {
            Ink thin = Ink.of(Palette.QUIET_TEXT, 1.2);
            pen.line(x - 3, y - 3, x + 3, y + 3, thin);
            pen.line(x - 3, y + 3, x + 3, y - 3, thin);
            return;
        }
        double[] shape = switch (this) {
            case FIXED, WEIGHTED -> new double[] {x, y - REACH, x + 7, y + 4, x - 7, y + 4};
            case BENCH_MARK -> Pen.rectangle(x - 4.5, y - 4.5, 9, 9);
            case DATUM -> Pen.ellipse(x, y, 5.5, 5.5, 0);
            case NEW, UNUSED, SIDE_SHOT, FOLDED -> Pen.ellipse(x, y, 4, 4, 0);
        };
        int faint = this == UNUSED ? Palette.STALE : Palette.QUIET_TEXT;
        Ink edge = this == UNUSED || sketched ? Ink.of(faint, EDGE.width()) : EDGE;
        boolean solid = this == FIXED || this == BENCH_MARK;
        pen.fill(shape, solid ? edge.colour() : Palette.PAPER);
        pen.outline(shape, edge);
        if (this != NEW && this != UNUSED) {
            pen.fill(Pen.ellipse(x, y, 1.8, 1.8, 0), solid ? Palette.PAPER : edge.colour());
        }
    }
}
