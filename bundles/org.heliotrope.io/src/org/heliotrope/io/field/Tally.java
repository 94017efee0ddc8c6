package org.heliotrope.io.field;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.heliotrope.io.support.Assembly;
import org.heliotrope.model.finding.Origin;
import org.heliotrope.model.finding.Severity;
import org.heliotrope.model.text.FindingCode;

/** Gathers the cases of one kind, so that the file gets one finding for all. */
final class Tally {
    private final Set<String> names = new LinkedHashSet<>();
    private Origin first = Origin.NONE;
    private int count;

    void add(String name, Origin origin) {
        if (count++ == 0) {
            first = origin;
        }
        names.add(name);
    }

    int count() {
        return count;
    }

    /** The message takes the count and the names. */
    void report(Assembly assembly, Severity severity, FindingCode code) {
        if (count > 0) {
            List<String> points = names.stream().filter(name -> !name.isEmpty()).toList();
            assembly.report(code.finding(severity, count, names).aboutPoints(points), first);
        }
    }

    Origin first() {
        return first;
    }
}
