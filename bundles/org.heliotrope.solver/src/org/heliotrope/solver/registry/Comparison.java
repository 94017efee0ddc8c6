package org.heliotrope.solver.registry;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.heliotrope.document.Row;
import org.heliotrope.document.Section;
import org.heliotrope.geodesy.Axes;
import org.heliotrope.model.Axis;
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
        Map<Integer, Triple> others = second.points().stream()
                .collect(Collectors.toMap(PointResult::index, PointResult::coordinates, (one, again) -> one));
        List<Difference> differences = first.points().stream()
                .filter(point -> others.containsKey(point.index())
                        && Axis.VALUES.stream().anyMatch(network.points().get(point.index())::isAdjusted))
                .map(point -> {
                    Triple shift = Triple.of(axis ->
                            others.getOrDefault(point.index(), Triple.NONE).get(axis)
                                    - point.coordinates().get(axis));
                    return new Difference(
                            network.points().get(point.index()).name(),
                            shift,
                            Math.sqrt(Axis.VALUES.stream()
                                    .mapToDouble(shift::get)
                                    .filter(Double::isFinite)
                                    .map(part -> part * part)
                                    .sum()));
                })
                .sorted(Comparator.comparingDouble(difference -> -difference.length))
                .toList();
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
        return result.section(Sheets.section(
                        Code.MESSAGES,
                        network,
                        sheets -> Section.of(
                                sheets.text("comparison", second.solver(), first.solver()),
                                sheets.table(
                                        "point 'dx':l 'dy':l 'dz':l length:l",
                                        differences.stream()
                                                .map(each -> Row.of(
                                                        each.name,
                                                        notation.smallLength(each.shift.x()),
                                                        notation.smallLength(each.shift.y()),
                                                        notation.smallLength(each.shift.z()),
                                                        notation.smallLength(each.length)))))))
                .build();
    }
}
