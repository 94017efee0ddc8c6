package org.heliotrope.model.access;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Lists of names, and names that are still free. */
public final class PlainNames {
    private PlainNames() {}

    /** The names in an attribute that holds several points. */
    public static List<String> split(String points) {
        return Stream.of(points.split(";"))
                .map(String::strip)
                .filter(name -> !name.isEmpty())
                .toList();
    }

    /** The wanted name, or if that is taken the first of "name 2", "name 3" and so on that is not. */
    public static String free(String wanted, Predicate<String> taken) {
        String name = wanted;
        for (int number = 2; taken.test(name); number++) {
            name = wanted + " " + number;
        }
        return name;
    }
}
