package org.heliotrope.epochs.project;

import java.util.List;
import java.util.Set;
import org.heliotrope.model.access.PlainNames;

/** Points that the user names, between semicolons. A name that ends in a star stands for all that begin so. */
public record PointNames(List<String> patterns) {
    public static PointNames parse(String text) {
        return new PointNames(PlainNames.split(text));
    }

    public boolean isEmpty() {
        return patterns.isEmpty();
    }

    public boolean contains(String name) {
        return patterns.stream().anyMatch(pattern -> matches(pattern, name));
    }

    /** Those that stand for none of these points. */
    public List<String> notAmong(Set<String> names) {
        return patterns.stream()
                .filter(pattern -> !names.contains(pattern) && names.stream().noneMatch(name -> matches(pattern, name)))
                .toList();
    }

    private static boolean matches(String pattern, String name) {
        return pattern.endsWith("*") ? name.regionMatches(0, pattern, 0, pattern.length() - 1) : pattern.equals(name);
    }
}
