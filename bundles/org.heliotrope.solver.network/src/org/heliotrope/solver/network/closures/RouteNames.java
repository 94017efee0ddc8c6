package org.heliotrope.solver.network.closures;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.heliotrope.model.snapshot.ObservationType;
import org.heliotrope.solver.network.selection.Selection;

/** Writes the route of a closure. A long levelling loop is known by its junctions and the point after each. */
final class RouteNames {
    private static final int LONGEST_WHOLE_LOOP = 10;
    private static final int MOST_AT_EACH_END = 14;
    private static final String GAP = "…";

    private final Selection selection;
    private final Map<Integer, Set<Integer>> levelledTo = new HashMap<>();

    RouteNames(Selection selection) {
        this.selection = selection;
        for (int index : selection.observations()) {
            if (selection.observation(index).type() == ObservationType.HEIGHT_DIFFERENCE) {
                int from = selection.topology().from(index);
                int to = selection.topology().to(index);
                levelledTo.computeIfAbsent(from, any -> new HashSet<>()).add(to);
                levelledTo.computeIfAbsent(to, any -> new HashSet<>()).add(from);
            }
        }
    }

    String of(Closure closure) {
        List<Integer> route = closure.route();
        boolean isWhole = closure.kind() != Closure.Kind.LEVELLING_LOOP || route.size() <= LONGEST_WHOLE_LOOP;
        List<String> names = new ArrayList<>();
        boolean afterGap = false;
        for (int i = 0; i < route.size(); i++) {
            boolean named = isWhole
                    || i <= 1
                    || i == route.size() - 1
                    || isJunction(route.get(i))
                    || isJunction(route.get(i - 1));
            if (named || !afterGap) {
                names.add(named ? selection.point(route.get(i)).name() : GAP);
            }
            afterGap = !named;
        }
        if (names.size() > 2 * MOST_AT_EACH_END + 2) {
            names.subList(MOST_AT_EACH_END, names.size() - MOST_AT_EACH_END).clear();
            names.add(MOST_AT_EACH_END, GAP);
        }
        return String.join(" – ", names);
    }

    private boolean isJunction(int point) {
        return levelledTo.getOrDefault(point, Set.of()).size() > 2;
    }
}
