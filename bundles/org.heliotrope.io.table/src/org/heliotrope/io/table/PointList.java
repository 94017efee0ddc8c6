package org.heliotrope.io.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.heliotrope.geodesy.CoordinateSystem;
import org.heliotrope.geodesy.Geodetic;
import org.heliotrope.geodesy.MapProjection;
import org.heliotrope.geodesy.internal.Definitions;
import org.heliotrope.geodesy.registry.Area;
import org.heliotrope.geodesy.spelling.Numeral;
import org.heliotrope.io.Transfer;
import org.heliotrope.io.registry.Inputs;
import org.heliotrope.io.support.GeocentricNet;
import org.heliotrope.model.access.Frames;
import org.heliotrope.model.finding.Finding;

/**
 * The columns of a list of points that has no heads: a name, perhaps a code, two coordinates, perhaps a height, and a
 * description; or only a name and a height. Rows that may as well be observations, or points without names, are none.
 */
final class PointList {
    static final int ROWS_JUDGED = 200;
    /** In metres: grids are used somewhat beyond their area. */
    private static final double NEAR_AREA = 100_000;

    /** Above any summit, in feet too. */
    private static final double HIGHEST = 30_000;

    private static final Pattern FRACTION = Pattern.compile("[-+−]?[\\d.,' ]*[.,]\\d+");
    private static final Pattern EAST_FIRST = Pattern.compile("(?i)(?<![a-z])penzd?(?![a-z])");

    private final Transfer transfer;
    private final int firstRow;
    /** The column of the first coordinate. */
    private final int start;

    private final List<List<String>> rows = new ArrayList<>();
    private final Optional<CoordinateSystem> system;
    private boolean saysEastFirst;
    /** The number of empty columns on the left, which {@link #rows} lack. */
    private int margin;

    private PointList(List<Row> sheet, int firstRow, int start, Transfer transfer) {
        this.transfer = transfer;
        this.firstRow = firstRow;
        this.start = start;
        for (Row row : sheet.subList(firstRow, sheet.size())) {
            if (isNumber(Row.cell(row.cells(), start))) {
                rows.add(row.cells());
            }
        }
        String named = transfer.options().text(Inputs.SYSTEM).strip();
        system = named.isEmpty() ? Optional.empty() : Optional.of(CoordinateSystem.parse(named));
    }

    /** @param comments may name the order, as the titles and the file's name may */
    static Optional<PointList> find(List<Row> whole, List<Row> comments, Transfer transfer) {
        List<Row> sheet = new ArrayList<>(whole.subList(0, Math.min(whole.size(), ROWS_JUDGED)));
        int margin = removeMargin(sheet);
        for (int coordinates = 2; coordinates > 0; coordinates--) {
            for (int start = 1; start <= coordinates; start++) {
                int first = firstOfMost(sheet, start, coordinates);
                if (first < 0) {
                    continue;
                }
                PointList list = new PointList(sheet, first, start, transfer);
                list.margin = margin;
                List<Row> titles = new ArrayList<>(comments);
                titles.addAll(sheet.subList(0, first));
                list.saysEastFirst = EAST_FIRST.matcher(transfer.fileName()).find()
                        || titles.stream()
                                .anyMatch(title ->
                                        EAST_FIRST.matcher(title.text()).find());
                boolean hasOtherHeads = first > 0 && isUnknownHeads(sheet.get(first - 1), start + coordinates);
                return hasOtherHeads || !list.isPlausible() ? Optional.empty() : Optional.of(list);
            }
        }
        return Optional.empty();
    }

    static boolean hasFraction(String cell) {
        return cell.length() < 40 && FRACTION.matcher(cell).matches();
    }

    int firstRow() {
        return firstRow;
    }

    List<Head> heads() {
        List<Head> heads = new ArrayList<>(Collections.nCopies(margin, Head.of("")));
        for (String label : labels()) {
            heads.add(Head.of(label));
        }
        return heads;
    }

    private List<String> labels() {
        List<String> names = new ArrayList<>(start == 1 ? List.of("name") : List.of("name", "note"));
        if (hasPosition()) {
            names.addAll(positionHeads());
        }
        if (!hasPosition() || hasHeight()) {
            names.add("height");
        }
        int rest = names.size();
        if (any(rest, cell -> !cell.isEmpty())) {
            boolean areRoles = !any(rest, cell -> !cell.matches("(?i)|fix(ed)?|new|free|unknown|datum|fest|neu"));
            names.add(areRoles ? "role" : "note");
        }
        return names;
    }

    /** Says what was assumed. Unless the user gave the axes, nothing in the file proves it. */
    Finding finding() {
        List<String> labels = labels();
        if (!hasPosition() || isGeocentric()) {
            return Code.COLUMNS_ASSUMED.worded("plain").warning(labels);
        }
        if (!axes().equals("ask")) {
            return Code.COLUMNS_ASSUMED.worded("plain").info(labels);
        }
        return Code.COLUMNS_ASSUMED.warning(labels, isEastFirst() ? "ne" : "en");
    }

    private static int removeMargin(List<Row> rows) {
        int margin = Integer.MAX_VALUE;
        for (Row row : rows) {
            margin = Math.min(margin, (int)
                    row.cells().stream().takeWhile(String::isEmpty).count());
        }
        int width = margin;
        rows.replaceAll(row -> row.with(row.cells().subList(width, row.cells().size())));
        return margin;
    }

    /** The first row with so many numbers from this column on, if most rows with numbers from there on are such. */
    private static int firstOfMost(List<Row> rows, int start, int coordinates) {
        int first = -1;
        int lead = 0;
        for (int index = 0; index < rows.size(); index++) {
            List<String> cells = rows.get(index).cells();
            boolean fits = !cells.get(0).isEmpty()
                    && isNumber(Row.cell(cells, start))
                    && (coordinates == 2 ? isNumber(Row.cell(cells, start + 1)) : hasFraction(cells.get(start)));
            if (fits) {
                first = first < 0 ? index : first;
                lead++;
            } else if (cells.stream().anyMatch(first < 0 ? PointList::hasFraction : PointList::isNumber)) {
                lead--;
            }
        }
        if (lead <= 0) {
            return -1;
        }
        // A first row with a mistake in it is no title.
        while (first > 0 && isLike(rows.get(first - 1).cells(), rows.get(first).cells())) {
            first--;
        }
        return first;
    }

    private static boolean isLike(List<String> row, List<String> other) {
        return row.size() == other.size() && row.stream().anyMatch(PointList::hasFraction);
    }

    /** Heads that Heliotrope does not know may say that the order is another. */
    private static boolean isUnknownHeads(Row row, int columns) {
        List<String> words =
                row.cells().stream().filter(cell -> !cell.isEmpty()).toList();
        if (words.size() < columns || words.stream().anyMatch(PointList::isNumber)) {
            return false;
        }
        return !row.byBlanks
                || words.stream().filter(word -> Meaning.of(word).isPresent()).count() > 1;
    }

    private boolean isPlausible() {
        Set<String> names = new HashSet<>();
        for (List<String> row : rows) {
            names.add(row.get(0));
        }
        boolean hasNoNames = most(0, cell -> cell.matches("[-+]?\\d+[.,]\\d{2,}"));
        boolean hasStations = 2 * names.size() <= new HashSet<>(rows).size();
        boolean hasTargets = most(1, names::contains);
        boolean hasNumberedTargets = start == 1
                && !any(1, cell -> !cell.matches("\\d+"))
                && most(2, PointList::hasFraction)
                && (rows.size() > 1 || rows.get(0).get(1).length() < 4);
        boolean hasImpossibleHeights =
                hasPosition() && !isGeocentric() && most(start + 2, cell -> Math.abs(value(cell)) > HIGHEST);
        return !(hasNoNames || hasStations || hasTargets || hasNumberedTargets || hasImpossibleHeights);
    }

    private boolean hasPosition() {
        return most(start + 1, PointList::isNumber);
    }

    /** Some points may lack a height; but a few whole numbers among words are codes. */
    private boolean hasHeight() {
        int column = start + 2;
        boolean isLeftEmpty = rows.stream().anyMatch(row -> row.size() > column)
                && !any(column, cell -> !cell.isEmpty() && !isNumber(cell));
        return any(column, PointList::hasFraction) || isLeftEmpty || most(column, PointList::isNumber);
    }

    private List<String> positionHeads() {
        if (isGeocentric()) {
            return List.of("x", "y");
        }
        if (system.isPresent() ? system.get().isGeographic() : looksGeographic()) {
            return isEastFirst() ? List.of("longitude", "latitude") : List.of("latitude", "longitude");
        }
        if (!Set.of("ask", "ne", "en").contains(axes())) {
            return List.of("x", "y");
        }
        return isEastFirst() ? List.of("east", "north") : List.of("north", "east");
    }

    private boolean isGeocentric() {
        return system.isPresent() ? system.get().isGeocentric() : areGeocentric(rows, start, start + 1, start + 2);
    }

    /** Whether each row is a place on the earth's surface, and the third number of most can be no height. */
    static boolean areGeocentric(List<List<String>> rows, int x, int y, int z) {
        int tooHigh = 0;
        for (List<String> row : rows) {
            Vector3D place = new Vector3D(value(Row.cell(row, x)), value(Row.cell(row, y)), value(Row.cell(row, z)));
            if (!place.isNaN() && !GeocentricNet.isOnEarth(place)) {
                return false;
            }
            tooHigh += !place.isNaN() && Math.abs(place.getZ()) > HIGHEST ? 1 : 0;
        }
        return 2 * tooHigh > rows.size();
    }

    /** Small numbers with many decimals that lie within a degree of each other, or that have more decimals than any length needs. */
    private boolean looksGeographic() {
        for (int column = start; column < start + 2; column++) {
            double first = value(Row.cell(rows.get(0), column));
            if (!(Math.abs(first) <= 180)
                    || !most(
                            column,
                            cell -> cell.matches(".*[.,]\\d{6,}") && Math.abs(value(cell) - first) < 1
                                    || cell.matches(".*[.,]\\d{8,12}") && Math.abs(value(cell)) <= 180)) {
                return false;
            }
        }
        return true;
    }

    private boolean isEastFirst() {
        if (!axes().equals("ask")) {
            return axes().equals("en");
        }
        if (saysEastFirst || system.isEmpty() || system.get().grid().isEmpty()) {
            return saysEastFirst;
        }
        double metres = Definitions.unit(transfer.options().text(Inputs.SYSTEM));
        double first = value(rows.get(0).get(start)) * metres;
        double second = value(Row.cell(rows.get(0), start + 1)) * metres;
        MapProjection grid = system.get().grid().get();
        Area area = Definitions.of(transfer.options().text(Inputs.SYSTEM)).area();
        return !liesIn(grid, area, first, second) && liesIn(grid, area, second, first);
    }

    /** A survey grid is used near its area, and where its scale is near one. The sphere that measures it is good to 0.7 %. */
    private static boolean liesIn(MapProjection grid, Area area, double north, double east) {
        double step = 100;
        Geodetic here = grid.toEarth(north, east);
        Geodetic there = grid.toEarth(north + step, east);
        double arc = Math.hypot(
                there.latitude() - here.latitude(), (there.longitude() - here.longitude()) * Math.cos(here.latitude()));
        return area.distance(here.latitude(), here.longitude()) < NEAR_AREA
                && Math.abs(arc * Frames.MEAN_RADIUS / step - 1) < 0.02;
    }

    private String axes() {
        return transfer.options().text(PointRows.AXES);
    }

    private boolean any(int column, Predicate<String> test) {
        return rows.stream().anyMatch(row -> test.test(Row.cell(row, column)));
    }

    private boolean most(int column, Predicate<String> test) {
        return 2 * rows.stream().filter(row -> test.test(Row.cell(row, column))).count() > rows.size();
    }

    private static boolean isNumber(String cell) {
        return !Double.isNaN(value(cell));
    }

    private static double value(String cell) {
        Optional<Numeral> number = Numeral.of(cell);
        return number.isPresent() && number.get().unit().isEmpty()
                ? Double.parseDouble(number.get().digits())
                : Double.NaN;
    }
}
