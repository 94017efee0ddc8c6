package org.heliotrope.solver.registry;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.heliotrope.document.Row;
import org.heliotrope.document.Section;
import org.heliotrope.document.Table;
import org.heliotrope.geodesy.Axes;
import org.heliotrope.model.Axis;
import org.heliotrope.model.snapshot.PointData;
import org.heliotrope.model.snapshot.Snapshot;
import org.heliotrope.model.snapshot.Triple;
import org.heliotrope.model.text.Notation;
import org.heliotrope.solver.Overlay;
import org.heliotrope.solver.PointResult;
import org.heliotrope.solver.Result;
import org.heliotrope.solver.support.Sheets;
import org.heliotrope.solver.text.Code;

/** The differences between two solvers' coordinates for one network. */
public final class Comparison {
    private record Difference(String name, Triple shift, double length) {}

    private Comparison() {}

    /** The first result, with a table of how far the second lies from it, and those shifts for the map. */
    public static Result of(Result first, Result second) {
        Snapshot network = first.network();
        Result.Builder result = first.toBuilder();
        if (!first.isSolved()) {
            return first;
        }
        if (!second.isSolved()) {
            return result.finding(Code.COMPARISON_FAILED.warning(
                            second.solver(), second.findings().get(0).text()))
                    .build();
        }
        List<Difference> differences = differences(first, second);
        Axes axes = network.frame().axes();
        for (Difference each : differences) {
            Triple shift = each.shift;
            result.value("difference[" + each.name + "]", each.length)
                    .overlay(new Overlay(
                            Overlay.Kind.SHIFT,
                            List.of(each.name),
                            shift.hasPosition() ? axes.north(shift.x(), shift.y()) : shift.z(),
                            shift.hasPosition() ? axes.east(shift.x(), shift.y()) : 0));
        }
        Notation notation = Notation.of(network.settings());
        result.cause(
                differences.isEmpty()
                        ? Code.SOLVERS_COMPARED.worded("none").info(first.solver(), second.solver())
                        : Code.SOLVERS_COMPARED.info(
                                first.solver(),
                                second.solver(),
                                notation.smallLength(differences.get(0).length) + " "
                                        + notation.lengthUnit().smallSymbol(),
                                differences.get(0).name));
        result.section(Sheets.section(
                Code.MESSAGES,
                network,
                sheets -> Section.of(
                        sheets.text("comparison", second.solver(), first.solver()), table(sheets, differences))));
        return result.build();
    }

    /** Of the adjusted points that both have, the largest first. */
    private static List<Difference> differences(Result first, Result second) {
        Map<Integer, Triple> others = new HashMap<>();
        for (PointResult point : second.points()) {
            others.putIfAbsent(point.index(), point.coordinates());
        }
        List<Difference> differences = new ArrayList<>();
        for (PointResult point : first.points()) {
            PointData given = first.network().points().get(point.index());
            Triple own = point.coordinates();
            Triple other = others.get(point.index());
            if (other != null && Axis.VALUES.stream().anyMatch(given::isAdjusted)) {
                Triple shift = new Triple(other.x() - own.x(), other.y() - own.y(), other.z() - own.z());
                differences.add(new Difference(given.name(), shift, lengthOf(shift)));
            }
        }
        differences.sort(Comparator.comparingDouble(difference -> -difference.length));
        return differences;
    }

    /** Over the axes that it has. */
    private static double lengthOf(Triple shift) {
        double squares = DoubleStream.of(shift.x(), shift.y(), shift.z())
                .filter(Double::isFinite)
                .map(part -> part * part)
                .sum();
        return Math.sqrt(squares);
    }

    private static Table table(Sheets sheets, List<Difference> differences) {
        Notation notation = sheets.notation();
        Stream<Row> rows = differences.stream()
                .map(each -> Row.of(
                        each.name,
                        notation.smallLength(each.shift.x()),
                        notation.smallLength(each.shift.y()),
                        notation.smallLength(each.shift.z()),
                        notation.smallLength(each.length)));
        return sheets.table("point 'dx':l 'dy':l 'dz':l length:l", rows);
    }
}
