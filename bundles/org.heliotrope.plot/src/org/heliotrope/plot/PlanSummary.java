package org.heliotrope.plot;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.heliotrope.geodesy.Ellipse;

/**
 * What occurs anywhere in a plan, for its legend and its scales.
 *
 * @param sigma a large but not the largest semi-major axis or height sigma, or 0
 * @param shift likewise, of the shifts
 * @param sight the median length of a line
 */
record PlanSummary(
        Set<PointSymbol> symbols,
        int marks,
        boolean schematic,
        boolean hasEllipses,
        boolean hasResults,
        boolean hasTestValues,
        boolean hasUnused,
        double sigma,
        double shift,
        double sight) {
    static PlanSummary of(List<PlanPoint> points, List<PlanLine> lines) {
        Set<PointSymbol> symbols = EnumSet.noneOf(PointSymbol.class);
        points.forEach(point -> symbols.add(point.symbol()));
        boolean hasResults = lines.stream().anyMatch(line -> line.used);
        return new PlanSummary(
                symbols,
                lines.stream().mapToInt(line -> line.marksFrom | line.marksTo).reduce(0, (a, b) -> a | b),
                !points.isEmpty() && points.stream().allMatch(PlanPoint::sketched),
                points.stream().anyMatch(point -> point.ellipse().isPresent()),
                hasResults,
                lines.stream().anyMatch(line -> line.largestW > 0),
                lines.stream().anyMatch(line -> !line.enabled || hasResults && !line.used),
                quantile(
                        points.stream()
                                .mapToDouble(
                                        point -> point.ellipse().map(Ellipse::a).orElse(point.heightSigma())),
                        0.9),
                quantile(points.stream().mapToDouble(point -> Math.hypot(point.shiftEast(), point.shiftNorth())), 0.9),
                quantile(
                        lines.stream()
                                .filter(line -> !line.isSideShot)
                                .mapToDouble(line -> Math.hypot(
                                        points.get(line.from()).east()
                                                - points.get(line.to()).east(),
                                        points.get(line.from()).north()
                                                - points.get(line.to()).north())),
                        0.5));
    }

    private static double quantile(DoubleStream values, double share) {
        double[] sorted = values.filter(value -> value > 0).sorted().toArray();
        return sorted.length == 0 ? 0 : sorted[(int) (share * sorted.length)];
    }
}
