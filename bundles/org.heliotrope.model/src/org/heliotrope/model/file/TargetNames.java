package org.heliotrope.model.file;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.heliotrope.model.Target;

/** In a .hnet file a reading names its target, and gives its number only if it is not the set-up's first of that name. */
final class TargetNames {
    /** With 0, the reading has no target. */
    static final String NUMBER = "target";

    /** For a reading that alone was given another point. */
    static final String NAME = "targetName";

    private final Map<String, List<Target>> byName = new HashMap<>();

    private final Set<String> implied = new HashSet<>();

    /** Notes that a reading named a target before any was declared. */
    void imply(String name) {
        implied.add(name);
    }

    boolean isImplied(String name) {
        return implied.contains(name);
    }

    void add(Target target) {
        byName.computeIfAbsent(target.getName(), any -> new ArrayList<>()).add(target);
    }

    /** Counted from 1; 0 for a target of another set-up. */
    int numberOf(Target target) {
        return byName.getOrDefault(target.getName(), List.of()).indexOf(target) + 1;
    }

    Optional<Target> find(String name, int number) {
        List<Target> named = byName.getOrDefault(name, List.of());
        return number >= 1 && number <= named.size() ? Optional.of(named.get(number - 1)) : Optional.empty();
    }
}
