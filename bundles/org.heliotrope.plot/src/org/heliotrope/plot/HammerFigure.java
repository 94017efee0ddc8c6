package org.heliotrope.plot;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.heliotrope.document.Column;
import org.heliotrope.document.Figure;
import org.heliotrope.document.Ink;
import org.heliotrope.document.Lettering;
import org.heliotrope.document.Pen;
import org.heliotrope.document.Row;
import org.heliotrope.document.Section;
import org.heliotrope.document.Table;
import org.heliotrope.geodesy.Axes;
import org.heliotrope.geodesy.Decimals;
import org.heliotrope.geodesy.Ellipse;
import org.heliotrope.model.snapshot.ObservationData;
import org.heliotrope.model.snapshot.ObservationType;
import org.heliotrope.model.snapshot.Snapshot;
import org.heliotrope.model.text.Catalog;
import org.heliotrope.model.text.Notation;
import org.heliotrope.solver.PointResult;
import org.heliotrope.solver.Result;
import org.heliotrope.solver.support.Chart;
import org.heliotrope.solver.support.PointProblem;
import org.heliotrope.solver.support.Sheets;
import org.heliotrope.solver.support.SmallAdjustment;

/**
 * The surroundings of one adjusted point, much enlarged (Hammer 1896). Each observation confines the point to a line, and the
 * sum of squares grows in ellipses about the solution. Shifts are north and east from the solution, in metres.
 */
public final class HammerFigure {
    private static final Catalog WORDS = new Catalog(HammerFigure.class);
    private static final int MOST_LINES = 24;

    /** @param gradient how the residual changes with the shift, while the orientations follow */
    private record Line(ObservationData given, double residual, RealVector gradient) {}

    private final String name;
    private final Notation notation;
    private final List<Line> lines = new ArrayList<>();
    private final RealMatrix normals;
    private final Ellipse ellipse;
    private final double least;
    private final double variance;

    /** The square of what has the weight 1, in small angle units; 1 unless all observations are angles. */
    private final double unit;

    /** @param residuals of the problem's observations at the solution, which lies at {@code at} */
    public HammerFigure(PointProblem problem, double[] at, IntToDoubleFunction residuals) {
        name = problem.name();
        notation = Notation.of(problem.network().settings());
        Map<Integer, double[]> equations = problem.equations(at);
        int unknowns = problem.unknownCount();
        equations.forEach((index, equation) -> equation[unknowns] = residuals.applyAsDouble(index));
        SmallAdjustment adjustment = problem.weighted(equations);
        RealMatrix cofactors = SmallAdjustment.inverse(adjustment.normals()).orElseThrow();
        normals = MatrixUtils.inverse(cofactors.getSubMatrix(0, 1, 0, 1));
        ellipse = Ellipse.of(Axes.NE, cofactors.getEntry(0, 0), cofactors.getEntry(0, 1), cofactors.getEntry(1, 1));
        RealMatrix following = cofactors.getSubMatrix(0, unknowns - 1, 0, 1).multiply(normals);
        equations.forEach((index, equation) -> {
            if (problem.given(index).points().contains(name)) {
                lines.add(new Line(
                        problem.given(index),
                        equation[unknowns],
                        following.preMultiply(new ArrayRealVector(equation, 0, unknowns))));
            }
        });
        least = adjustment.sumOfSquares(new ArrayRealVector(unknowns));
        variance = Math.max(1, least / Math.max(1, equations.size() - unknowns));
        unit = isAngular()
                ? Math.pow(lines.get(0).given.sigma() / notation.angleUnit().smallRadians(), 2)
                : 1;
    }

    /** The figure of a point of any result, if plane observations alone determine it among its neighbours. */
    public static Optional<HammerFigure> of(Result result, String name) {
        Snapshot network = result.network();
        Map<String, PointResult> points = new HashMap<>();
        for (PointResult point : result.points()) {
            if (point.coordinates().hasPosition()) {
                points.put(network.points().get(point.index()).name(), point);
            }
        }
        Map<Integer, Double> residuals = new TreeMap<>();
        result.observations()
                .forEach(used -> residuals.put(used.index(), Double.isNaN(used.residual()) ? 0 : used.residual()));
        PointResult own = points.get(name);
        if (own == null || own.ellipse().isEmpty()) {
            return Optional.empty();
        }
        PointProblem problem = new PointProblem(
                network,
                name,
                List.copyOf(residuals.keySet()),
                point -> Objects.requireNonNull(points.get(point)).coordinates());
        double[] at = problem.northAndEast(own.coordinates());
        return SmallAdjustment.inverse(problem.linearised(at).normals())
                .map(regular -> new HammerFigure(problem, at, index -> residuals.getOrDefault(index, 0.0)));
    }

    /** Half the width of a view that shows the lines and the contours. */
    public double reach() {
        return 3.8 * ellipse.a() * Math.sqrt(variance);
    }

    /** The sum of squares at a shift: [pvv] in small angle units squared if all observations are angles, else vᵀP v. */
    public double sum(double north, double east) {
        RealVector shift = new ArrayRealVector(new double[] {north, east});
        return unit * (least + shift.dotProduct(normals.operate(shift)));
    }

    /** The contour on which the sum has this value. */
    public Ellipse contour(double sum) {
        return ellipse.scaled(Math.sqrt(sum / unit - least));
    }

    /** The sums at one, two and three times the standard ellipse. */
    public List<Double> usualContours() {
        return Stream.of(1, 4, 9)
                .map(square -> unit * (least + square * variance))
                .toList();
    }

    /** The residuals and their sum at the solution, and at a trial point if there is one. */
    public Table table(Locale language, Optional<double[]> trial) {
        List<Row> rows = new ArrayList<>();
        for (Line line : lines) {
            ObservationType type = line.given.type();
            String atTrial = "";
            if (trial.isPresent()) {
                double change = line.gradient.dotProduct(new ArrayRealVector(trial.get()));
                atTrial = notation.small(type, line.residual + change);
            }
            rows.add(Row.of(
                    String.valueOf(rows.size() + 1),
                    line.given.label().in(language),
                    notation.small(type, line.residual),
                    atTrial,
                    notation.smallUnit(type)));
        }
        rows.add(Sheets.row(
                true,
                "",
                WORDS.text(language, "hammer.sum"),
                Decimals.fixed(sum(0, 0), 2),
                trial.map(shift -> Decimals.fixed(sum(shift[0], shift[1]), 2)).orElse(""),
                isAngular() ? notation.angleUnit().smallSymbol() + "²" : ""));
        return new Table(
                List.of(
                        Column.number("", ""),
                        Column.text(WORDS.text(language, "hammer.observation")),
                        Column.number(WORDS.text(language, "hammer.least"), ""),
                        Column.number(trial.isEmpty() ? "" : WORDS.text(language, "hammer.trial"), ""),
                        Column.text("")),
                rows);
    }

    /** @param sideError the error at which the side lines of angles stand, or NaN for one standard deviation */
    public Section section(Locale language, double sideError, List<Double> contours, Optional<double[]> trial) {
        Viewport view = new Viewport(0, 0, 230 / reach(), 660, 460);
        String side = Double.isNaN(sideError)
                ? "1 σ"
                : notation.smallAngle(sideError) + " " + notation.angleUnit().smallSymbol();
        return Section.of(
                WORDS.text(language, "hammer.title", name),
                new Figure(WORDS.text(language, "hammer.caption", side), 495, 345, pen -> {
                    draw(new PlacedPen(pen, 0, 0, 0.75), view, sideError, contours, trial);
                    pen.outline(Pen.rectangle(0.4, 0.4, 494.2, 344.2), Ink.of(Palette.LINE, 0.7));
                }),
                table(language, trial));
    }

    public void draw(Pen pen, Viewport view, double sideError, List<Double> contours, Optional<double[]> trial) {
        for (double sum : contours.stream().filter(each -> each > sum(0, 0)).toList()) {
            Ellipse contour = contour(sum).scaled(view.scale());
            if (contour.a() < 20_000) {
                pen.outline(
                        Pen.ellipse(view.x(0), view.y(0), contour.a(), contour.b(), contour.azimuth()),
                        Ink.of(Palette.ACCENT, 1));
                pen.text(
                        Decimals.fixed(sum, sum < 100 ? 1 : 0),
                        view.x(0) + contour.b() * Math.cos(contour.azimuth()) + 3,
                        view.y(0) + contour.b() * Math.sin(contour.azimuth()),
                        new Lettering(10.5, Palette.ACCENT, true));
            }
        }
        for (int i = 0; i < Math.min(MOST_LINES, lines.size()); i++) {
            Line line = lines.get(i);
            drawLine(
                    pen,
                    view,
                    line,
                    line.given.type().isAngular() && !Double.isNaN(sideError) ? sideError : line.given.sigma(),
                    i);
        }
        PointSymbol.NEW.draw(pen, view.x(0), view.y(0), false);
        trial.ifPresent(shift -> {
            pen.fill(Pen.ellipse(view.x(shift[1]), view.y(shift[0]), 6, 6, 0), Palette.TEXT);
            pen.fill(Pen.ellipse(view.x(shift[1]), view.y(shift[0]), 1.8, 1.8, 0), Palette.PAPER);
        });
        Furniture.drawScaleAndNorth(pen, view, notation.lengthUnit());
    }

    private void drawLine(Pen pen, Viewport view, Line line, double sideError, int number) {
        double steepness = line.gradient.getNorm();
        if (!(steepness > 0)) {
            return;
        }
        int colour = Chart.COLOURS.get(number % Chart.COLOURS.size());
        double north = line.gradient.getEntry(0) / steepness;
        double east = line.gradient.getEntry(1) / steepness;
        double half = view.width() + view.height();
        for (int side = -1; side <= 1; side++) {
            double offset = (side * sideError - line.residual) / steepness;
            double x = view.x(offset * east);
            double y = view.y(offset * north);
            view.clippedLine(
                    pen,
                    x - half * north,
                    y - half * east,
                    x + half * north,
                    y + half * east,
                    new Ink(colour, side == 0 ? 1.6 : 0.7, side != 0));
            if (side == 0) {
                double along = (number % 2 == 0 ? 1 : -1)
                        * (0.44 - 0.05 * (number / 2 % 3))
                        * Math.min(view.width(), view.height());
                Lettering lettering = new Lettering(11, Palette.PAPER, true);
                String label = String.valueOf(number + 1);
                pen.fill(Pen.ellipse(x + along * north, y + along * east, 9, 9, 0), colour);
                pen.text(label, x + along * north - pen.width(label, lettering) / 2, y + along * east + 4, lettering);
            }
        }
    }

    private boolean isAngular() {
        return lines.stream().allMatch(line -> line.given.type().isAngular());
    }
}
