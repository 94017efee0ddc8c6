package org.heliotrope.io.field;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.heliotrope.io.support.Assembly;
import org.heliotrope.model.Axis;
import org.heliotrope.model.Point;
import org.heliotrope.model.finding.Origin;
import org.heliotrope.model.finding.Severity;
import org.heliotrope.model.snapshot.Triple;

/** The coordinates in a file: those that were typed or uploaded, and those that the instrument computed. */
public final class Marks {
    private static final double SAME = 0.0005;

    private record Mark(Triple place, String code, Origin origin) {}

    private final FieldJob job;
    private final Map<String, Mark> listed = new LinkedHashMap<>();
    private final Map<String, Mark> derived = new LinkedHashMap<>();
    private final Tally deleted = new Tally();
    private final Tally corrected = new Tally();
    private final Tally repeated = new Tally();

    Marks(FieldJob job) {
        this.job = job;
    }

    /** Takes a point that may be control. Of several records of one name the last holds, as it does on the instrument. */
    public void list(String name, Triple place, String code) throws Garbled {
        list(name, place, code, true);
    }

    /** The same for a format in which a later record is a check of the point, so that the first holds. */
    public void listOnce(String name, Triple place, String code) throws Garbled {
        list(name, place, code, false);
    }

    private void list(String name, Triple place, String code, boolean lastHolds) throws Garbled {
        check(name, place);
        Mark before = listed.get(name);
        if (before == null) {
            listed.put(name, new Mark(place, code, job.origin()));
            return;
        }
        boolean differs =
                Axis.VALUES.stream().anyMatch(axis -> Math.abs(place.get(axis) - before.place.get(axis)) > SAME);
        if (differs) {
            (lastHolds ? corrected : repeated).add(name, job.origin());
        }
        if (differs && lastHolds) {
            listed.put(name, new Mark(completed(place, before.place), before.code, job.origin()));
        } else {
            listed.put(name, new Mark(completed(before.place, place), before.code, before.origin));
        }
    }

    /** Takes coordinates that are no control. In a file without observations they are listed all the same. */
    public void derive(String name, Triple place, String code) throws Garbled {
        check(name, place);
        derived.put(name, new Mark(place, code, job.origin()));
    }

    /** Notes a record of coordinates that was deleted in the field. */
    public void passOver(String name) {
        deleted.add(name, job.origin());
    }

    public boolean isListed(String name) {
        return listed.containsKey(name);
    }

    /** The best coordinates so far, or none. */
    public Triple find(String name) {
        Mark mark = listed.containsKey(name) ? listed.get(name) : derived.get(name);
        return mark == null ? Triple.NONE : mark.place;
    }

    void remove(String name) {
        listed.remove(name);
        derived.remove(name);
    }

    int size() {
        return listed.size() + derived.size();
    }

    int listedPositions() {
        return (int) listed.values().stream()
                .filter(mark -> mark.place.hasPosition())
                .count();
    }

    /** Returns the names of those that were listed. */
    Set<String> removeAll() {
        Set<String> names = new LinkedHashSet<>(listed.keySet());
        listed.clear();
        derived.clear();

        return names;
    }

    void removeHeights() {
        listed.replaceAll((name, mark) ->
                new Mark(new Triple(mark.place.x(), mark.place.y(), Double.NaN), mark.code, mark.origin));
    }

    void addListed(Assembly assembly, boolean hasObservations) {
        if (!hasObservations) {
            derived.forEach(listed::putIfAbsent);
            derived.clear();
        }
        forgetPlaceholders(assembly);
        listed.forEach((name, mark) -> {
            Point point = declare(assembly, name, mark);
            assembly.assumeRole(point, assembly.locate(point, mark.place, mark.origin));
        });
        deleted.report(assembly, Severity.INFO, Code.RECORDS_WITHDRAWN.worded("points"));
        corrected.report(assembly, Severity.WARNING, Code.POINT_REPEATED.worded("last"));
        repeated.report(assembly, Severity.WARNING, Code.POINT_REPEATED);
    }

    /** A computed point that no observation concerns is kept with its coordinates, and takes no part. */
    void addUnobserved(Assembly assembly) {
        derived.forEach((name, mark) -> {
            if (assembly.find(name).isEmpty()) {
                assembly.locate(declare(assembly, name, mark), mark.place, mark.origin);
            }
        });
    }

    /** Instruments write zeros for a point that they could not compute. One point may well be the origin. */
    private void forgetPlaceholders(Assembly assembly) {
        List<String> names = listed.keySet().stream()
                .filter(name -> find(name).x() == 0 && find(name).y() == 0)
                .toList();
        if (names.size() > 1) {
            assembly.report(Code.COORDINATES_ZERO.warning(names).aboutPoints(names), listed.get(names.get(0)).origin);
            for (String name : names) {
                Mark mark = listed.get(name);
                double height = mark.place.z() == 0 ? Double.NaN : mark.place.z();
                listed.put(name, new Mark(new Triple(Double.NaN, Double.NaN, height), mark.code, mark.origin));
            }
        }
    }

    private static Point declare(Assembly assembly, String name, Mark mark) {
        Point point = assembly.point(name, mark.origin);
        if (!mark.code.isEmpty()) {
            point.setNote(mark.code);
        }
        return point;
    }

    private static Triple completed(Triple place, Triple other) {
        return Triple.of(axis -> Double.isNaN(place.get(axis)) ? other.get(axis) : place.get(axis));
    }

    private static void check(String name, Triple place) throws Garbled {
        if (name.isEmpty()) {
            throw Garbled.because("no-name");
        }
        if (Double.isNaN(place.x()) != Double.isNaN(place.y())) {
            throw Garbled.because("half-position");
        }
    }
}
