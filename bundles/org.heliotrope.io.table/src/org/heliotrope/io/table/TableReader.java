package org.heliotrope.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.heliotrope.io.support.Assembly;
import org.heliotrope.model.finding.InputException;
import org.heliotrope.model.finding.Origin;
import org.heliotrope.solver.Option;
import org.heliotrope.solver.Options;

/** Finds the tables among a file's rows: each begins with a row of heads, or has its columns from the user. */
final class TableReader implements Rows {
    static final Option COLUMNS = Option.text(
                    "columns",
                    "Columns",
                    "What each column holds, between commas, as in name,east,north,-,height. A dash ignores a column, and an empty entry leaves it to its head.")
            .accepting(
                    "heads that Heliotrope knows, between commas",
                    text -> Stream.of(text.split(","))
                            .allMatch(head -> head.strip().matches("-?|ignored")
                                    || Head.of(head.strip()).meaning() != Meaning.IGNORED));

    private final Cells cells;
    private final PointRows points;
    private final List<Head> stated;
    private final List<Origin> unread = new ArrayList<>();
    private Optional<ObservationRows> observations = Optional.empty();
    private List<String> above = List.of();
    private boolean isOpen;
    private boolean isBegun;
    private int tables;

    TableReader(Assembly assembly, Options options) {
        cells = new Cells(assembly, options);
        points = new PointRows(cells);
        stated = options.text(COLUMNS).isBlank()
                ? List.of()
                : Stream.of(options.text(COLUMNS).split(",", -1))
                        .map(String::strip)
                        .map(Head::of)
                        .toList();
    }

    static boolean isHeadRow(List<String> row) {
        return row.size() > 1
                && row.stream().noneMatch(Cells::isNumber)
                && layout(row).isWhole();
    }

    static Layout layout(List<String> row) {
        return new Layout(row.stream()
                .filter(cell -> !cell.equals("#")
                        || row.size() < 2
                        || Head.of(row.get(1)).meaning() != Meaning.NAME)
                .map(Head::of)
                .toList());
    }

    @Override
    public void nextSheet() {
        isOpen = false;
        above = List.of();
    }

    @Override
    public boolean take(List<String> raw, Origin origin, boolean byBlanks) throws InputException {
        List<String> row = raw.stream()
                .map(cell -> cell.matches("(?s)'[-=+@\t\r].*") ? cell.substring(1) : cell)
                .toList();
        long filled = row.stream().filter(cell -> !cell.isEmpty()).count();
        boolean hasNumbers = row.stream().anyMatch(Cells::isNumber);
        cells.moveTo(row, origin);
        if (stated.isEmpty() && !hasNumbers && isHeadRow(row)) {
            open(byBlanks ? layout(row) : new Layout(row.stream().map(Head::of).toList()));
        } else if (filled == 0
                || row.get(0).matches("(?s)#(\\s.*|#.*)?|//.*")
                || row.stream().allMatch(cell -> cell.matches("[-=_|+]*"))) {
            return true;
        } else if (!isOpen) {
            beforeTable(row, origin, byBlanks, filled);
        } else if (!isBegun && row.stream().allMatch(cell -> cell.matches("-?") || Cells.isUnit(cell))) {
            addUnits(row, byBlanks);
        } else if (isText(row, filled, hasNumbers, byBlanks)) {
            unread.add(origin);
        } else {
            read(row, origin, byBlanks);
        }
        return true;
    }

    void finish(Origin file) throws InputException {
        if (tables == 0) {
            throw Assembly.question(
                    unread.stream().findFirst().orElse(file),
                    "No row has heads that make a table, such as name, north, east, or from, to, distance. Add such a row, or name the columns, as in --option columns=name,east,north,height.");
        }
        if (!unread.isEmpty()) {
            cells.assembly.report(
                    TableImporter.MESSAGES.warning(
                            "rows-unread", unread.stream().map(Origin::line).toList()),
                    unread.get(0));
        }
    }

    /** Titles are passed over. With stated columns, the table begins at the first row that has a number where one belongs. */
    private void beforeTable(List<String> row, Origin origin, boolean byBlanks, long filled) throws InputException {
        List<Head> heads = IntStream.range(0, stated.isEmpty() ? 0 : Math.max(stated.size(), above.size()))
                .mapToObj(column -> {
                    Head written = Head.of(column < above.size() ? above.get(column) : "");
                    return column >= stated.size() || stated.get(column).text().isEmpty()
                            ? written
                            : stated.get(column).unit().isEmpty() && Cells.isUnit(written.unit())
                                    ? stated.get(column).in(written.unit())
                                    : stated.get(column);
                })
                .toList();
        boolean hasValue = IntStream.range(0, Math.min(heads.size(), row.size()))
                .anyMatch(column -> (heads.get(column).meaning().isCoordinate()
                                || heads.get(column).meaning().isMeasured())
                        && Cells.isNumber(row.get(column)));
        if (hasValue && filled > 1) {
            open(new Layout(heads));
            read(row, origin, byBlanks);
        } else if (row.stream().filter(Cells::isNumber).count() > 1 && !byBlanks) {
            unread.add(origin);
        } else {
            above = row;
        }
    }

    private void open(Layout layout) throws InputException {
        if (!layout.isWhole()) {
            throw Assembly.question(
                    cells.origin,
                    "The columns must be a name with coordinates, or from and to with what was measured.");
        }
        if (layout.repeated().isPresent()) {
            throw Assembly.question(
                    cells.origin,
                    "Two columns hold the " + layout.repeated().get().label() + ". Rename \""
                            + layout.repeated().get().text() + "\", or say which to use with --option columns=…");
        }
        cells.layout = layout;
        isOpen = true;
        isBegun = false;
        tables++;
        observations = layout.ofObservations ? Optional.of(new ObservationRows(cells)) : Optional.empty();
        if (observations.isEmpty()) {
            points.begin();
        }
        if (!layout.unread().isEmpty()) {
            cells.assembly.report(TableImporter.MESSAGES.warning("columns-unread", layout.unread()), cells.origin);
        }
    }

    private void addUnits(List<String> row, boolean byBlanks) throws InputException {
        if (byBlanks) {
            throw cells.error(
                    "Between blanks it is not clear which unit belongs to which column. Write each in its head, as in east[m].");
        }
        List<Head> heads = cells.layout.heads;
        cells.layout = new Layout(IntStream.range(0, heads.size())
                .mapToObj(column -> column < row.size() && Cells.isUnit(row.get(column))
                        ? heads.get(column).in(row.get(column))
                        : heads.get(column))
                .toList());
    }

    /** A heading or a footer, as opposed to a point without coordinates or a planned observation. */
    private boolean isText(List<String> row, long filled, boolean hasNumbers, boolean byBlanks) {
        if (filled == 1) {
            return observations.isPresent() || !cells.text(Meaning.NAME).matches("\\S+");
        }
        return byBlanks && !hasNumbers && observations.isEmpty();
    }

    private void read(List<String> row, Origin origin, boolean byBlanks) throws InputException {
        List<Head> heads = cells.layout.heads;
        List<String> fitted = byBlanks ? fit(row, heads) : row;
        if (fitted.stream().skip(heads.size()).anyMatch(cell -> !cell.isEmpty()) && stated.isEmpty()) {
            throw cells.error(
                    "This row has more cells than there are heads. If its numbers have decimal commas, save the table with semicolons or tabs.");
        }
        cells.moveTo(fitted, origin);
        isBegun = true;
        if (observations.isPresent()) {
            observations.get().read();
        } else {
            points.read();
        }
    }

    /** Joins what blanks have cut apart: degrees, minutes and seconds, and a note at the end. */
    private List<String> fit(List<String> words, List<Head> heads) throws InputException {
        List<String> row = new ArrayList<>(words);
        for (int column = 0; column < heads.size() && row.size() >= heads.size() + 2; column++) {
            Meaning meaning = heads.get(column).meaning();
            List<String> parts = row.subList(column, column + 3);
            String joined = String.join(" ", parts);
            if (!heads.get(column).isSigma()
                    && (meaning.isAngular()
                            || Set.of(Meaning.VALUE, Meaning.LATITUDE, Meaning.LONGITUDE)
                                    .contains(meaning))
                    && joined.matches("[-+]?\\d+°? \\d\\d?'? \\d\\d?([.,]\\d*)?\"?")) {
                parts.clear();
                row.add(column, joined);
            }
        }
        if (row.size() > heads.size() && heads.get(heads.size() - 1).meaning() == Meaning.NOTE) {
            return Stream.concat(
                            row.stream().limit(heads.size() - 1),
                            Stream.of(String.join(" ", row.subList(heads.size() - 1, row.size()))))
                    .toList();
        }
        if (observations.isPresent()
                && row.size()
                        < heads.stream()
                                .filter(head -> head.meaning() != Meaning.NOTE)
                                .count()) {
            throw cells.error(
                    "This row has fewer cells than there are heads, and between blanks it is not clear which is empty. Put a dash there.");
        }
        return row;
    }
}
