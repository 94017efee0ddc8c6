package org.heliotrope.io.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.heliotrope.io.support.Assembly;
import org.heliotrope.model.finding.Origin;
import org.heliotrope.model.finding.Severity;

/**
 * Finds the rows that stand twice in a file. A few readings may well be equal to the last digit, and they stay. A
 * stretch that is too long for chance is a copy, which would count as redundancy that was never measured.
 */
final class Repeats {
    private static final int FEWEST_ROWS = 3;
    /** Of a copy. Two rounds from one set-up agree more easily than measurements from several. */
    private static final int FEWEST_VALUES_OF_ONE_STATION = 12;

    private static final int FEWEST_VALUES_OF_SEVERAL = 6;
    private static final int EARLIER_ROWS_TRIED = 8;

    /** @param kind numbers the different rows of heads */
    private record Key(int kind, String cells) {}

    private record Entry(Key key, Table table, Row row) {}

    private final Assembly assembly;
    private final List<Entry> entries = new ArrayList<>();
    private final Set<Row> copies = Collections.newSetFromMap(new IdentityHashMap<>());
    private final List<Origin> kept = new ArrayList<>();
    private boolean keptAStretch;

    private Repeats(Assembly assembly) {
        this.assembly = assembly;
    }

    /** Takes the copies out of the tables, and reports them and the equal rows that stay. */
    static void remove(List<Table> tables, Assembly assembly) {
        Repeats repeats = new Repeats(assembly);
        repeats.collect(tables);
        repeats.findStretches();
        repeats.reportKept();
        for (Table table : tables) {
            table.rows().removeIf(repeats.copies::contains);
        }
    }

    /** A point that is listed again with the same cells says nothing new. */
    private void collect(List<Table> tables) {
        Map<List<Head>, Integer> kinds = new HashMap<>();
        Set<Key> points = new HashSet<>();
        List<Origin> listedAgain = new ArrayList<>();
        for (Table table : tables) {
            kinds.putIfAbsent(table.layout().heads, kinds.size());
            int kind = kinds.getOrDefault(table.layout().heads, 0);
            for (Row row : table.rows()) {
                Key key = new Key(kind, row.key());
                if (table.layout().ofObservations) {
                    entries.add(new Entry(key, table, row));
                } else if (!points.add(key)) {
                    copies.add(row);
                    listedAgain.add(row.origin);
                }
            }
        }
        TableReader.reportRows(assembly, Severity.INFO, Code.ROWS_REPEATED.worded("points"), listedAgain);
    }

    private void findStretches() {
        Map<Key, List<Integer>> places = new HashMap<>();
        int index = 0;
        while (index < entries.size()) {
            List<Integer> earlier = places.computeIfAbsent(entries.get(index).key, any -> new ArrayList<>(1));
            int original = 0;
            int length = 0;
            for (int candidate : earlier) {
                int matching = matchingRows(candidate, index);
                if (matching > length) {
                    original = candidate;
                    length = matching;
                }
            }
            if (earlier.size() < EARLIER_ROWS_TRIED) {
                earlier.add(index);
            }
            if (length > 0) {
                judge(entries.subList(original, original + length), entries.subList(index, index + length));
            }
            index += Math.max(1, length);
        }
    }

    private int matchingRows(int earlier, int later) {
        int count = 0;
        while (earlier + count < later
                && later + count < entries.size()
                && entries.get(earlier + count).key.equals(entries.get(later + count).key)) {
            count++;
        }
        return count;
    }

    private void judge(List<Entry> original, List<Entry> again) {
        Set<Key> different = new HashSet<>();
        Set<String> stations = new HashSet<>();
        int values = 0;
        for (Entry entry : again) {
            if (different.add(entry.key)) {
                stations.add(Row.cell(entry.row.cells(), entry.table.layout().column(Meaning.FROM)));
                values += measuredValues(entry);
            }
        }
        Table first = original.get(0).table;
        Table second = again.get(0).table;
        boolean isWholeTableAgain = first != second
                        && again.size() >= first.rows().size()
                || stations.size() > 1 && 2 * again.size() == first.rows().size() && values > FEWEST_ROWS;
        int fewest = stations.size() > 1 ? FEWEST_VALUES_OF_SEVERAL : FEWEST_VALUES_OF_ONE_STATION;
        if (different.size() < FEWEST_ROWS || values < fewest && !(isWholeTableAgain && values > 0)) {
            keptAStretch |= different.size() > 1 && values > 0;
            for (Entry entry : again) {
                if (measuredValues(entry) > 0) {
                    kept.add(entry.row.origin);
                }
            }
            return;
        }
        for (Entry entry : again) {
            copies.add(entry.row);
        }
        Origin start = again.get(0).row.origin;
        int end = again.get(again.size() - 1).row.origin.line();
        assembly.report(Code.ROWS_REPEATED.warning(start.line(), end, original.get(0).row.origin), start);
    }

    /** None in a planned net, where equal rows mean that a measurement is to be repeated. */
    private static int measuredValues(Entry entry) {
        List<Head> heads = entry.table.layout().heads;
        List<String> cells = entry.row.cells();
        int count = 0;
        for (int column = 0; column < heads.size(); column++) {
            Head head = heads.get(column);
            if (head.meaning().isMeasured() && !head.isSigma() && !Cells.isEmpty(Row.cell(cells, column))) {
                count++;
            }
        }
        return count;
    }

    /** Sorting a table that was pasted twice leaves no stretch, but makes half of its rows repeats. */
    private void reportKept() {
        boolean isSuspect = keptAStretch || kept.size() >= FEWEST_ROWS && 2 * kept.size() >= entries.size();
        TableReader.reportRows(assembly, isSuspect ? Severity.WARNING : Severity.INFO, Code.ROWS_EQUAL, kept);
    }
}
