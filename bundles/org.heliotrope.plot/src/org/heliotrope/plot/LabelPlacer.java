package org.heliotrope.plot;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.heliotrope.document.Ink;
import org.heliotrope.document.Lettering;
import org.heliotrope.document.Pen;
import org.heliotrope.geodesy.Angles;

/**
 * Sets each name beside its point, where it hides the least. If there is no room, or if it could be taken there for another point's,
 * it moves out and gets a leader. Control comes first and side shots last.
 */
final class LabelPlacer {
    private static final Lettering NAME = new Lettering(12, Palette.TEXT, false);
    private static final Lettering CONTROL_NAME = new Lettering(12, Palette.TEXT, true);
    private static final Lettering SIDE_SHOT_NAME = new Lettering(10, Palette.QUIET_TEXT, false);
    private static final Ink LEADER = Ink.of(Palette.LEADER, 0.8);
    private static final Ink SIDE_SHOT_LEADER = Ink.of(Palette.faded(Palette.LEADER, 0.6), 0.6);
    private static final int LONGEST_NAME = 28;
    /** The eighths of a turn in the order in which cartographers prefer them, the upper right first. */
    private static final int[] BESIDE = {1, 2, 3, 7, 6, 5, 0, 4};

    private static final double[] LEADER_LENGTHS = {22, 32, 44, 58, 74, 92, 112};
    /** Side shots get only the shortest leaders, since a fan of theirs would hide the net. */
    private static final int SIDE_SHOT_RINGS = 2;

    private static final int LEADER_DIRECTIONS = 24;
    /** How many times nearer a name without a leader is to its own point than to any other. */
    private static final double CLEARLY_NEARER = 1.5;
    /** A name that would hide more line than this many times its width looks for a place farther off. */
    private static final double MOST_HIDDEN = 1.5;

    /** @param leader x and y of its two ends, or empty */
    private record Spot(Box box, List<Double> leader, double cost) {
        static final Spot NONE = new Spot(Box.EMPTY, List.of(), Double.POSITIVE_INFINITY);

        Spot orCheaper(Spot other) {
            return other.cost < cost ? other : this;
        }
    }

    private record Name(int point, double x, double y, String text, Lettering lettering, double width) {}

    private final NetPainter painter;
    private final Pen pen;
    /** What is on the sheet before any name. */
    private final Clutter drawn;

    private final int[] points;
    private final Box sheet;
    /** The same with the names of the layout that is being tried. */
    private Clutter clutter;

    /** @param points those to be named, each of which lies on the sheet */
    LabelPlacer(NetPainter painter, Pen pen, int[] points) {
        this.painter = painter;
        this.pen = pen;
        this.points = points;
        sheet = new Box(0, 0, painter.view().width(), painter.view().height());
        drawn = new Clutter(sheet, painter.view().x(0), painter.view().y(0));
        clutter = drawn;
    }

    /** A pen for what a name hides only for want of a better place. */
    Pen avoiding() {
        return drawn.recorder(Clutter.Kind.LINE, pen);
    }

    /** A pen for what neither a name nor a leader may touch. */
    Pen reserving() {
        return drawn.recorder(Clutter.Kind.TEXT, pen);
    }

    /** Returns how many names found no room. Near names can wall the rest in, and then a wider fan of leaders is tried. */
    int draw() {
        List<Name> ofNet = new ArrayList<>();
        List<Name> ofSideShots = new ArrayList<>();
        for (int point : IntStream.of(points).sorted().toArray()) {
            drawn.add(Box.around(painter.x(point), painter.y(point), reachOf(point) - 1), Clutter.Kind.SYMBOL);
            (isSideShot(point) ? ofSideShots : ofNet).add(nameOf(point));
        }
        Map<Name, Spot> best = Map.of();
        for (int ring = 0; ring < LEADER_LENGTHS.length && best.size() < ofNet.size(); ring += 2) {
            clutter = drawn.copy();
            Map<Name, Spot> spots = new LinkedHashMap<>();
            for (Lettering rank : List.of(CONTROL_NAME, NAME)) {
                spots.putAll(layOut(
                        ofNet.stream()
                                .filter(name -> name.lettering.equals(rank))
                                .toList(),
                        ring,
                        LEADER_LENGTHS.length));
            }
            best = spots.size() > best.size() ? spots : best;
        }
        clutter = drawn;
        best.values().forEach(this::take);
        best.forEach(this::draw);
        Map<Name, Spot> lesser = layOut(ofSideShots, 0, SIDE_SHOT_RINGS);
        lesser.forEach(this::draw);
        return points.length - best.size() - lesser.size();
    }

    /** Those that fit beside their points go first, so that no leader takes their place. The rings count the lengths of leaders. */
    private Map<Name, Spot> layOut(List<Name> names, int firstRing, int endRing) {
        Map<Name, Spot> spots = new LinkedHashMap<>();
        List<Name> crowded = new ArrayList<>();
        for (Name name : names) {
            Spot spot = beside(name);
            if (spot.cost <= MOST_HIDDEN * name.width) {
                spots.put(name, take(spot));
            } else {
                crowded.add(name);
            }
        }
        for (Name name : crowded) {
            Spot spot = movedOut(name, firstRing, endRing);
            if (!spot.equals(Spot.NONE)) {
                spots.put(name, take(spot));
            }
        }
        return spots;
    }

    private boolean isSideShot(int point) {
        return painter.plan().point(point).symbol() == PointSymbol.SIDE_SHOT;
    }

    private Name nameOf(int index) {
        PlanPoint point = painter.plan().point(index);
        String text = point.name();
        if (text.codePointCount(0, text.length()) > LONGEST_NAME) {
            text = text.substring(0, text.offsetByCodePoints(0, LONGEST_NAME - 1)) + "…";
        }
        Lettering lettering = point.symbol().isControl() ? CONTROL_NAME : NAME;
        if (isSideShot(index)) {
            lettering = SIDE_SHOT_NAME;
        }
        return new Name(index, painter.x(index), painter.y(index), text, lettering, pen.width(text, lettering));
    }

    private Spot beside(Name name) {
        Spot best = Spot.NONE;
        for (int rank = 0; rank < BESIDE.length; rank++) {
            double azimuth = BESIDE[rank] * Angles.TURN / BESIDE.length;
            double gap = Math.max(reachOf(name.point) + 5, precisionReach(name.point, azimuth) + 3);
            Box box = boxAt(name, azimuth, gap);
            double cost = clutter.hiddenBy(box) + rank;
            if (cost < best.cost && isClearlyOf(name, box)) {
                best = new Spot(box, List.of(), cost);
            }
        }
        return best;
    }

    /** A leader costs its length, so longer ones are tried only while they can win. */
    private Spot movedOut(Name name, int firstRing, int endRing) {
        Spot best = beside(name);
        for (int ring = firstRing; ring < endRing && LEADER_LENGTHS[ring] < best.cost; ring++) {
            for (int k = 0; k < LEADER_DIRECTIONS; k++) {
                best = best.orCheaper(led(name, (k + 0.5) * Angles.TURN / LEADER_DIRECTIONS, LEADER_LENGTHS[ring]));
            }
        }
        return best;
    }

    private Spot led(Name name, double azimuth, double length) {
        Box box = boxAt(name, azimuth, length);
        double hidden = clutter.hiddenBy(box);
        double start = reachOf(name.point);
        double x1 = name.x + start * Math.sin(azimuth);
        double y1 = name.y - start * Math.cos(azimuth);
        double x2 = name.x + length * Math.sin(azimuth);
        double y2 = name.y - length * Math.cos(azimuth);
        if (Double.isInfinite(hidden) || sheet.distanceTo(x1, y1) + sheet.distanceTo(x2, y2) > 0) {
            return Spot.NONE;
        }
        return new Spot(box, List.of(x1, y1, x2, y2), length + hidden + clutter.tollOf(x1, y1, x2, y2));
    }

    /** The box whose nearest corner, or the middle of whose nearest side, lies so far from the point. */
    private static Box boxAt(Name name, double azimuth, double distance) {
        double halfWidth = name.width / 2 + 1;
        double halfHeight = name.lettering.size() / 2;
        double x = name.x + distance * Math.sin(azimuth) + halfWidth * Math.rint(Math.sin(azimuth));
        double y = name.y - distance * Math.cos(azimuth) - halfHeight * Math.rint(Math.cos(azimuth));
        return new Box(x - halfWidth, y - halfHeight, x + halfWidth, y + halfHeight);
    }

    /** A name of the net is too large to be taken for a side shot's. */
    private boolean isClearlyOf(Name name, Box box) {
        double least = CLEARLY_NEARER * box.distanceTo(name.x, name.y);
        for (int other : points) {
            boolean isNear = other != name.point && box.distanceTo(painter.x(other), painter.y(other)) < least;
            if (isNear && (isSideShot(name.point) || !isSideShot(other))) {
                return false;
            }
        }
        return true;
    }

    private Spot take(Spot spot) {
        List<Double> leader = spot.leader;
        if (!leader.isEmpty()) {
            clutter.addLine(leader.get(0), leader.get(1), leader.get(2), leader.get(3), Clutter.Kind.LEADER);
        }
        clutter.add(spot.box, Clutter.Kind.TEXT);
        return spot;
    }

    private void draw(Name name, Spot spot) {
        Box box = spot.box;
        List<Double> leader = spot.leader;
        if (!leader.isEmpty()) {
            pen.line(
                    leader.get(0),
                    leader.get(1),
                    leader.get(2),
                    leader.get(3),
                    isSideShot(name.point) ? SIDE_SHOT_LEADER : LEADER);
        }
        pen.fill(Pen.rectangle(box.minX(), box.minY(), box.width(), box.height()), Palette.PAPER);
        pen.text(name.text, box.minX() + 1, box.minY() + 0.86 * name.lettering.size(), name.lettering);
    }

    private double reachOf(int point) {
        return switch (painter.plan().point(point).symbol()) {
            case FIXED, WEIGHTED -> PointSymbol.REACH;
            case SIDE_SHOT -> 4;
            default -> 6;
        };
    }

    /** How far the point's ellipse or height bar reaches in a direction, up to a limit. */
    private double precisionReach(int index, double azimuth) {
        PlanPoint point = painter.plan().point(index);
        double scale = painter.style().shows(PlotStyle.Layer.ELLIPSES) ? painter.ellipseScale() : 0;
        double bar = point.heightSigma() > 0 && Math.abs(Math.sin(azimuth)) < 0.1 ? point.heightSigma() : 0;
        double reach = point.ellipse()
                .map(e -> Math.hypot(e.a() * Math.cos(azimuth - e.azimuth()), e.b() * Math.sin(azimuth - e.azimuth())))
                .orElse(bar);
        return Math.min(30, reach * scale);
    }
}
