package org.heliotrope.io.sinex;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.heliotrope.io.TextInput;
import org.heliotrope.model.finding.InputException;
import org.heliotrope.model.finding.Origin;

/** The blocks of a file that hold its result. The others tell how it was made, and change no coordinate. */
final class Blocks {
    private static final String ESTIMATES = "SOLUTION/ESTIMATE";
    private static final String MATRIX = "SOLUTION/MATRIX_ESTIMATE";
    private static final Pattern TITLE = Pattern.compile("[-+][A-Z]++/.*");
    /** The columns of SITE/ID that hold a site's DOMES number, its technique and its description. */
    private static final int DOMES = 9;

    private static final int TECHNIQUE = 18;
    private static final int DESCRIPTION = 21;
    private static final int LONGITUDE = 43;

    /** The coordinates of the wanted sites, by their indices. */
    final Map<Integer, Estimate> coordinates = new LinkedHashMap<>();

    final Set<String> sites = new LinkedHashSet<>();
    final Set<String> otherTypes = new TreeSet<>();
    final Map<String, String> descriptions = new HashMap<>();
    final List<Integer> garbledLines = new ArrayList<>();
    Optional<Matrix> matrix = Optional.empty();

    private final Predicate<String> isWanted;
    private String block = "";

    Blocks(TextInput text, Predicate<String> isWanted) throws IOException {
        this.isWanted = isWanted;
        for (String next = text.next(); next != null; next = text.next()) {
            String line = next.strip();
            if (TITLE.matcher(line).matches()) {
                block = "";
                if (line.startsWith("+")) {
                    open(line.substring(1).replaceAll("\\s+", " "), text.origin());
                }
            } else if (!line.isEmpty() && !line.startsWith("*") && !line.startsWith("%")) {
                read(next, text.origin());
            }
        }
        if (!block.isEmpty()) {
            throw Code.BAD_INPUT.worded("cut-off").refusal(text.origin(), block);
        }
    }

    private void open(String title, Origin origin) throws InputException {
        block = title.split(" ")[0];
        if (block.equals(ESTIMATES) && !sites.isEmpty()) {
            throw Code.BAD_INPUT.worded("second-solution").refusal(origin);
        }
        if (block.equals(MATRIX)) {
            IntPredicate isKept = sites.isEmpty() ? any -> true : coordinates::containsKey;
            matrix = Optional.of(new Matrix(title, isKept, origin));
        }
    }

    private void read(String line, Origin origin) throws InputException {
        if (block.equals(ESTIMATES)) {
            estimate(line, origin);
        } else if (block.equals(MATRIX)) {
            matrix.orElseThrow().read(line, origin);
        } else if (block.equals("SITE/ID") && line.length() > LONGITUDE && line.charAt(TECHNIQUE) == ' ') {
            String domes = line.substring(DOMES, TECHNIQUE).replace("-", "").strip();
            String description = line.substring(DESCRIPTION, LONGITUDE).strip();
            descriptions.put(
                    line.strip().split("\\s")[0].toUpperCase(Locale.ROOT),
                    description.contains(domes) ? description : (domes + " " + description).strip());
        }
    }

    private void estimate(String line, Origin origin) {
        Estimate estimate = Estimate.parse(line, origin).orElse(null);
        if (estimate == null || coordinates.containsKey(estimate.index())) {
            garbledLines.add(origin.line());
        } else if (!estimate.isCoordinate()) {
            otherTypes.add(estimate.type());
        } else {
            sites.add(estimate.site());
            if (isWanted.test(estimate.site())) {
                coordinates.put(estimate.index(), estimate);
            }
        }
    }
}
