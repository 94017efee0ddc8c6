package org.heliotrope.io.table;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.heliotrope.model.ModelFactory;
import org.heliotrope.model.Setup;

/** Tells which set-up a row belongs to. A table may be sorted by type or target, so a station that comes again need not be a new one. */
final class Visits {
    /** One set-up, with what its rows have said so far. */
    static final class Visit {
        final Setup setup = ModelFactory.eINSTANCE.createSetup();

        /** Like the station's name, heights are often written only once. */
        double instrumentHeight = Double.NaN;

        final Map<String, Double> targetHeights = new HashMap<>();

        private final Map<String, Integer> sets = new HashMap<>();
        private final Set<List<String>> sighted = new HashSet<>();

        /** The table's own number where it is one. */
        int numberOf(String set) {
            return sets.computeIfAbsent(set, label -> {
                int number = label.matches("\\d{1,6}") ? Math.max(1, Integer.parseInt(label)) : 1;
                while (sets.containsValue(number)) {
                    number++;
                }
                return number;
            });
        }
    }

    private final Map<String, Visit> latest = new HashMap<>();
    private final Map<List<String>, Visit> bySet = new HashMap<>();
    private String sighting = "";

    /**
     * @param set its label, or empty
     * @param instrumentHeight NaN if the row has none
     */
    Visit of(String station, String set, String target, boolean isDirection, double instrumentHeight) {
        Visit visit = bySet.getOrDefault(List.of(station, set), latest.get(station));
        if (visit == null || isDirection && isAnother(visit, station, set, target, instrumentHeight)) {
            if (visit != null && visit.sets.containsKey(set)) {
                // The sets are numbered anew.
                visit.sets.keySet().forEach(label -> bySet.remove(List.of(station, label)));
            }
            visit = new Visit();
        }
        latest.put(station, visit);
        bySet.put(List.of(station, set), visit);
        if (isDirection) {
            sighting = station;
            visit.sighted.add(List.of(set, target));
        }
        return visit;
    }

    private boolean isAnother(Visit visit, String station, String set, String target, double instrumentHeight) {
        if (visit.sighted.isEmpty()) {
            return false;
        }
        boolean isNewSet = !visit.sets.containsKey(set);
        if (sighting.equals(station)) {
            return isNewSet && Math.abs(instrumentHeight - visit.instrumentHeight) > 0;
        }
        return set.isEmpty() || isNewSet || visit.sighted.contains(List.of(set, target));
    }
}
