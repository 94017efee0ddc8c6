package org.heliotrope.solver.network.precision;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.heliotrope.document.Paragraph;
import org.heliotrope.document.Section;
import org.heliotrope.geodesy.Axes;
import org.heliotrope.geodesy.Decimals;
import org.heliotrope.geodesy.Ellipse;
import org.heliotrope.model.Axis;
import org.heliotrope.model.SigmaUsed;
import org.heliotrope.model.access.PlainNames;
import org.heliotrope.model.finding.Phrase;
import org.heliotrope.model.reduction.Reduction;
import org.heliotrope.model.snapshot.BandMatrix;
import org.heliotrope.model.snapshot.Snapshot;
import org.heliotrope.model.snapshot.Triple;
import org.heliotrope.model.text.LinearFigure;
import org.heliotrope.model.text.Notation;
import org.heliotrope.solver.LineResult;
import org.heliotrope.solver.Option;
import org.heliotrope.solver.Options;
import org.heliotrope.solver.Progress;
import org.heliotrope.solver.Result;
import org.heliotrope.solver.Statistics;
import org.heliotrope.solver.network.reliability.Evaluation;
import org.heliotrope.solver.network.selection.Selection;
import org.heliotrope.solver.network.text.Code;
import org.heliotrope.solver.network.text.Messages;
import org.heliotrope.solver.support.Sheets;

/**
 * The test of relative positional precision, as the ALTA/NSPS standards define it: the semi-major axis of the 95 % ellipse of one point
 * against another must not exceed a constant plus a share of their distance.
 */
public final class PositionalTolerance {
    public static final Option TOLERANCE = Option.text(
                    "tolerance",
                    "Positional tolerance",
                    "For the 95 % ellipse of one point against another, such as 20mm+50ppm. That is the default for a job with set-ups; none leaves the test out.")
            .readBy(PositionalTolerance::check, "none, or millimetres and parts per million such as 20mm+50ppm");

    public static final Option CORNERS = Option.text(
            "corners",
            "Corners",
            "The points, between semicolons, of which every pair is held against that tolerance. Otherwise the ends of each observed line are.");

    private static final String USUAL = "20mm+50ppm";
    private static final int MOST_CORNERS = 200;
    private static final int WORST_SHOWN = 5;
    private static final int MOST_SHOWN = 500;

    private record Pair(String from, String to, double length, double axis, double allowed) {
        boolean fails() {
            return axis > allowed;
        }
    }

    private final Evaluation evaluation;
    private final Snapshot network;
    private final LinearFigure tolerance;
    private final double factor;
    private final List<Pair> pairs = new ArrayList<>();

    private PositionalTolerance(Evaluation evaluation, LinearFigure tolerance) {
        this.evaluation = evaluation;
        this.tolerance = tolerance;
        network = evaluation.design.selection().network();
        Statistics statistics = evaluation.statistics;
        double logRisk = Math.log(0.05);
        int f = statistics.degreesOfFreedom();
        // The level is 95 % whatever the net's own confidence: √χ²(2) a priori, √(2F(2, f)) a posteriori.
        factor = Math.sqrt(
                statistics.sigmaUsed() == SigmaUsed.APRIORI ? -2 * logRisk : f * Math.expm1(-2 * logRisk / f));
    }

    /** With corners, it spends the cofactors. */
    public static Result of(Evaluation evaluation, List<LineResult> lines, Options options, Progress progress) {
        Result.Builder result = Result.builder(evaluation.design.selection().network());
        String stated = options.text(TOLERANCE).strip();
        List<String> corners =
                PlainNames.split(options.text(CORNERS)).stream().distinct().toList();
        boolean isWanted = !stated.isEmpty()
                || !corners.isEmpty()
                || !Reduction.of(evaluation.design.selection().network())
                        .setups()
                        .isEmpty();
        if (!isWanted || stated.equalsIgnoreCase("none")) {
            return result.build();
        }
        PositionalTolerance test =
                new PositionalTolerance(evaluation, LinearFigure.parse(stated.isEmpty() ? USUAL : stated));
        if (corners.isEmpty()) {
            for (LineResult line : lines) {
                if (line.ellipse().isPresent()) {
                    test.add(
                            line.from(),
                            line.to(),
                            line.length(),
                            line.ellipse().get());
                }
            }
        } else if (!test.addCorners(corners, progress)) {
            result.finding(Code.CORNERS_UNTESTED.warning(corners, MOST_CORNERS));
        }
        test.report(result, !corners.isEmpty());
        return result.build();
    }

    private static void check(String text) {
        if (!text.strip().equalsIgnoreCase("none")) {
            LinearFigure.parse(text);
        }
    }

    private void add(int from, int to, double length, Ellipse relative) {
        pairs.add(new Pair(
                network.points().get(from).name(),
                network.points().get(to).name(),
                length,
                factor * relative.a(),
                tolerance.at(length)));
    }

    private boolean addCorners(List<String> names, Progress progress) {
        Selection selection = evaluation.design.selection();
        int[] points = names.stream().mapToInt(network::indexOf).toArray();
        if (points.length < 2
                || points.length > MOST_CORNERS
                || Arrays.stream(points).anyMatch(point -> point < 0 || !selection.hasPosition(point))) {
            return false;
        }
        List<Map<Integer, Double>> rows = new ArrayList<>();
        for (int point : points) {
            for (Axis axis : Selection.PLAN) {
                rows.add(
                        selection.isUnknown(point, axis)
                                ? Map.of(evaluation.design.unknowns().of(point, axis), 1.0)
                                : Map.of());
            }
        }
        BandMatrix covariance = new ChosenCovariance(evaluation, progress).matrix(rows);
        for (int a = 0; a < points.length; a++) {
            for (int b = a + 1; b < points.length; b++) {
                Triple from = evaluation.estimate.place(points[a]);
                Triple to = evaluation.estimate.place(points[b]);
                Ellipse ellipse = Ellipse.of(
                        Axes.NE,
                        relative(covariance, a, b, 0, 0),
                        relative(covariance, a, b, 0, 1),
                        relative(covariance, a, b, 1, 1));
                add(points[a], points[b], Math.hypot(to.x() - from.x(), to.y() - from.y()), ellipse);
            }
        }
        return true;
    }

    private static double relative(BandMatrix covariance, int a, int b, int row, int column) {
        return covariance.get(2 * a + row, 2 * a + column)
                + covariance.get(2 * b + row, 2 * b + column)
                - covariance.get(2 * a + row, 2 * b + column)
                - covariance.get(2 * b + row, 2 * a + column);
    }

    private void report(Result.Builder result, boolean ofCorners) {
        if (pairs.isEmpty()) {
            return;
        }
        pairs.sort(Comparator.comparingDouble(pair -> -pair.axis / pair.allowed));
        List<Pair> failed = pairs.stream().filter(Pair::fails).toList();
        result.text("tolerance", tolerance.toString())
                .value("tolerance_pairs", pairs.size())
                .value("tolerance_exceeded", failed.size())
                .value("tolerance_worst_ratio", pairs.get(0).axis / pairs.get(0).allowed);
        if (!failed.isEmpty()) {
            result.finding(Code.TOLERANCE_EXCEEDED
                    .warning(
                            failed.stream()
                                    .map(pair -> pair.from + " – " + pair.to)
                                    .toList(),
                            tolerance)
                    .aboutPoints(failed.stream()
                            .flatMap(pair -> Stream.of(pair.from, pair.to))
                            .distinct()
                            .toList()));
        }
        int shown = Math.min(
                Math.min(MOST_SHOWN, pairs.size()), ofCorners ? pairs.size() : Math.max(WORST_SHOWN, failed.size()));
        List<Pair> listed = List.copyOf(pairs.subList(0, shown));
        Phrase note =
                Messages.CATALOG.phrase(ofCorners ? "tolerance.corners" : "tolerance.lines", tolerance, pairs.size());
        Phrase verdict =
                Messages.CATALOG.phrase(failed.isEmpty() ? "tolerance.met" : "tolerance.missed", failed.size());
        result.section(Sheets.section(Messages.CATALOG, network, sheets -> section(sheets, note, verdict, listed)));
    }

    private static Section section(Sheets sheets, Phrase note, Phrase verdict, List<Pair> listed) {
        Notation notation = sheets.notation();
        return Section.of(
                sheets.text("tolerance.title"),
                new Paragraph(note.in(sheets.language()) + " " + verdict.in(sheets.language())),
                sheets.table(
                        "tolerance.pair length:L tolerance.axis:l tolerance:l tolerance.share:% ''",
                        listed.stream()
                                .map(pair -> Sheets.row(
                                        pair.fails(),
                                        pair.from + " – " + pair.to,
                                        notation.length(pair.length),
                                        notation.smallLength(pair.axis),
                                        notation.smallLength(pair.allowed),
                                        Decimals.fixed(100 * pair.axis / pair.allowed, 0),
                                        pair.fails() ? "!!" : ""))));
    }
}
