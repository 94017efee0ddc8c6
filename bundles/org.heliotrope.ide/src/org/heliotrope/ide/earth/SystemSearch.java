package org.heliotrope.ide.earth;

import java.util.List;
import java.util.Set;
import org.heliotrope.geodesy.Axes;
import org.heliotrope.geodesy.Geodetic;
import org.heliotrope.geodesy.registry.SystemIndex;
import org.heliotrope.model.EarthFrame;
import org.heliotrope.model.Network;
import org.heliotrope.model.access.Frames;
import org.heliotrope.model.earth.EarthFrames;
import org.heliotrope.model.snapshot.Triple;

/** Searches the registry by words, among all systems or those that suit where a net's points lie. */
final class SystemSearch {
    private final Geodetic place;
    private final Triple northAndEast;
    private List<SystemIndex.Entry> fitting = List.of();

    SystemSearch(Network network) {
        boolean isPlaced = network.getFrame() instanceof EarthFrame frame && EarthFrames.isKnown(frame);
        place = isPlaced
                ? EarthFrames.place(network, Frames.earth(network).orElseThrow())
                : new Geodetic(Double.NaN, Double.NaN, 0);
        Axes axes = network.getFrame().getAxes();
        northAndEast = network.getPoints().stream()
                .filter(point -> point.isSetX() && point.isSetY())
                .findFirst()
                .map(point ->
                        new Triple(axes.north(point.getX(), point.getY()), axes.east(point.getX(), point.getY()), 0))
                .orElse(Triple.NONE);
    }

    /** Whether the net's place on the earth is known. If not, only its numbers can be tried on each grid. */
    boolean isPlaced() {
        return !Double.isNaN(place.latitude());
    }

    boolean hasPoints() {
        return isPlaced() || northAndEast.hasPosition();
    }

    /** Takes a second or two, the first time. */
    private List<SystemIndex.Entry> suitable() {
        if (fitting.isEmpty()) {
            List<SystemIndex.Entry> all = SystemIndex.search("");
            fitting = isPlaced()
                    ? SystemIndex.around(all, place.latitude(), place.longitude())
                    : SystemIndex.fitting(all, northAndEast.x(), northAndEast.y());
        }
        return fitting;
    }

    List<SystemIndex.Entry> find(String words, boolean onlySuitable) {
        List<SystemIndex.Entry> found = SystemIndex.search(words);
        return onlySuitable
                ? suitable().stream().filter(Set.copyOf(found)::contains).toList()
                : found;
    }
}
