package org.heliotrope.io.sinex;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.heliotrope.io.support.GeocentricNet;
import org.heliotrope.model.finding.Finding;
import org.heliotrope.model.finding.Origin;

/** @param estimates of X, Y and Z */
record Site(String name, List<Estimate> estimates) {
    /** A point is a site's code, mark and solution together. Its name has only as much of these as tells it apart. */
    static List<Site> of(Collection<Estimate> coordinates, Consumer<Finding> findings) {
        Map<String, Map<String, List<Estimate>>> byCode = new LinkedHashMap<>();
        for (Estimate estimate : coordinates) {
            byCode.computeIfAbsent(estimate.site(), any -> new LinkedHashMap<>())
                    .computeIfAbsent(
                            estimate.site() + "_" + estimate.mark() + estimate.solution(), any -> new ArrayList<>())
                    .add(estimate);
        }
        List<Site> sites = new ArrayList<>();
        List<String> incomplete = new ArrayList<>();
        List<String> parted = new ArrayList<>();
        for (Map.Entry<String, Map<String, List<Estimate>>> code : byCode.entrySet()) {
            boolean hasSeveral = code.getValue().size() > 1;
            for (Map.Entry<String, List<Estimate>> solution : code.getValue().entrySet()) {
                solution.getValue().sort(Comparator.comparing(Estimate::type));
                Site site = new Site(hasSeveral ? solution.getKey() : code.getKey(), solution.getValue());
                if (!site.isWhole()) {
                    incomplete.add(site.name);
                    continue;
                }
                sites.add(site);
                if (hasSeveral) {
                    parted.add(site.name);
                }
            }
        }
        if (!incomplete.isEmpty()) {
            findings.accept(Code.SITES_INCOMPLETE.warning(incomplete));
        }
        if (!parted.isEmpty()) {
            findings.accept(Code.SITE_SOLUTIONS.warning(parted).aboutPoints(parted));
        }
        return sites;
    }

    Vector3D place() {
        return new Vector3D(
                estimates.get(0).value(),
                estimates.get(1).value(),
                estimates.get(2).value());
    }

    Origin origin() {
        return estimates.get(0).origin();
    }

    boolean isHeld() {
        return estimates.stream().allMatch(estimate -> estimate.sigma() == 0);
    }

    private boolean isWhole() {
        return estimates.stream().map(Estimate::type).toList().equals(Estimate.COORDINATES)
                && GeocentricNet.isOnEarth(place());
    }
}
