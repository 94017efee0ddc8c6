package org.heliotrope.solver.network.diagnosis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.heliotrope.model.Role;
import org.heliotrope.model.access.ObservationEdits;
import org.heliotrope.model.finding.Finding;
import org.heliotrope.model.snapshot.PointData;
import org.heliotrope.model.snapshot.Snapshot;
import org.heliotrope.model.snapshot.Triple;
import org.heliotrope.model.text.Notation;
import org.heliotrope.solver.LineResult;
import org.heliotrope.solver.PointResult;
import org.heliotrope.solver.network.text.Code;
import org.heliotrope.solver.network.text.Messages;

/** Finds names that are probably misspelled, and points that are probably one. */
public final class Names {
    /** Marks nearer to each other than this are hardly two. */
    private static final double SAME_PLACE = 0.03;

    private static final int MOST_NAMED = 10;

    private Names() {}

    /** For each undeclared name, the declared one that it most likely means. */
    public static List<Finding> misspellings(Snapshot network, List<String> undeclared) {
        List<Finding> findings = new ArrayList<>();
        for (String name : undeclared.subList(0, Math.min(MOST_NAMED, undeclared.size()))) {
            Map<Integer, List<String>> near = network.points().stream()
                    .map(PointData::name)
                    .collect(Collectors.groupingBy(other -> distance(name, other), TreeMap::new, Collectors.toList()));
            List<String> nearest = near.entrySet().stream()
                    .filter(entry -> entry.getKey() < 2)
                    .map(Map.Entry::getValue)
                    .findFirst()
                    .orElse(List.of());
            if (nearest.size() == 1) {
                findings.add(Code.NAME_MISSPELLED
                        .warning(name, nearest.get(0))
                        .aboutPoints(nearest)
                        .withFix(
                                Messages.CATALOG.phrase("fix.rename", nearest.get(0)),
                                edit -> ObservationEdits.renameEverywhere(edit, name, nearest.get(0))));
            }
        }
        return findings;
    }

    public static List<Finding> twins(Snapshot network, List<PointResult> points, List<LineResult> lines) {
        List<PointResult> byX = points.stream()
                .filter(point -> point.coordinates().hasPosition())
                .sorted(Comparator.comparingDouble(
                        point -> point.coordinates().x() + point.coordinates().y() / Math.E))
                .toList();
        List<Finding> findings = new ArrayList<>();
        for (int i = 0; i < byX.size() && findings.size() < MOST_NAMED; i++) {
            Triple a = byX.get(i).coordinates();
            for (int j = i + 1; j < Math.min(byX.size(), i + 50); j++) {
                Triple b = byX.get(j).coordinates();
                if (b.x() - a.x() + (b.y() - a.y()) / Math.E > 2 * SAME_PLACE) {
                    break;
                }
                Set<Integer> pair = Set.of(byX.get(i).index(), byX.get(j).index());
                if (Math.hypot(b.x() - a.x(), b.y() - a.y()) < SAME_PLACE
                        && !(Math.abs(b.z() - a.z()) > SAME_PLACE)
                        && !areNamedAsRepeats(network, pair)
                        && lines.stream().noneMatch(line -> pair.contains(line.from()) && pair.contains(line.to()))) {
                    findings.add(twins(network, pair, Math.hypot(b.x() - a.x(), b.y() - a.y())));
                }
            }
        }
        return findings;
    }

    /** "P" and "P (2)" are kept apart on purpose. */
    private static boolean areNamedAsRepeats(Snapshot network, Set<Integer> pair) {
        return pair.stream()
                        .map(point -> network.points().get(point).name().replaceFirst(" \\(\\d+\\)$", ""))
                        .distinct()
                        .count()
                == 1;
    }

    /** Control keeps its name, and otherwise the earlier point does. */
    private static Finding twins(Snapshot network, Set<Integer> pair, double apart) {
        List<String> names = pair.stream()
                .sorted()
                .map(network.points()::get)
                .sorted(Comparator.comparing(point -> point.roleX() == Role.UNKNOWN))
                .map(PointData::name)
                .toList();
        Notation notation = Notation.of(network.settings());
        return Code.TWO_NAMES_ONE_POINT
                .warning(
                        names.get(0),
                        names.get(1),
                        notation.smallLength(apart) + " "
                                + notation.lengthUnit().smallSymbol())
                .aboutPoints(names)
                .withFix(Messages.CATALOG.phrase("fix.merge", names.get(0)), edit -> {
                    ObservationEdits.renameEverywhere(edit, names.get(1), names.get(0));
                    edit.removeIf(
                            edit.network().getPoints(), point -> point.getName().equals(names.get(1)));
                });
    }

    /** 0 if only case, separators, leading zeros or look-alike letters differ; 1 for one slip of the finger; else 2. */
    private static int distance(String name, String other) {
        if (Math.abs(name.length() - other.length()) > 4) {
            return 2;
        }
        String a = plain(name);
        String b = plain(other);
        int start = 0;
        while (start < Math.min(a.length(), b.length()) && a.charAt(start) == b.charAt(start)) {
            start++;
        }
        int end = 0;
        while (start + end < Math.min(a.length(), b.length())
                && a.charAt(a.length() - 1 - end) == b.charAt(b.length() - 1 - end)) {
            end++;
        }
        String left = a.substring(start, a.length() - end);
        String right = b.substring(start, b.length() - end);
        boolean oneSlip = Math.max(left.length(), right.length()) == 1
                || left.length() == 2
                        && new StringBuilder(left).reverse().toString().equals(right);
        if (a.equals(b)) {
            return 0;
        }
        return oneSlip && a.length() > 2 ? 1 : 2;
    }

    private static String plain(String name) {
        return name.toLowerCase(Locale.ROOT)
                .replaceAll("[\\s._-]", "")
                .replaceAll("(?<=\\d)o|o(?=\\d)", "0")
                .replaceAll("(?<!\\d)0+(?=\\d)", "");
    }
}
