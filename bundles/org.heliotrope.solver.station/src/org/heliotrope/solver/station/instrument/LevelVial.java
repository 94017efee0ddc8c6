package org.heliotrope.solver.station.instrument;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.heliotrope.document.Row;
import org.heliotrope.document.Section;
import org.heliotrope.geodesy.Angles;
import org.heliotrope.geodesy.Decimals;
import org.heliotrope.model.VialReading;
import org.heliotrope.model.snapshot.InstrumentData;
import org.heliotrope.model.snapshot.Snapshot;
import org.heliotrope.model.text.FindingCode;
import org.heliotrope.solver.Result;
import org.heliotrope.solver.support.Chart;
import org.heliotrope.solver.support.Refusal;
import org.heliotrope.solver.support.Sheets;

/** The sensitivity of a vial, from a straight line fitted to each series of tilts (Baeyer 1849, §16). */
final class LevelVial {
    /** A bubble whose length departs from that of its series by more divisions was misread. */
    private static final double LENGTH_JUMP = 0.75;

    /** @param points the bubble's centre, and the screw's reading less the least of the series */
    private record Series(int number, double[][] points, SimpleRegression line) {
        double sum(ToDoubleFunction<double[]> term) {
            return Stream.of(points).mapToDouble(term).sum();
        }
    }

    private final Snapshot network;
    private final InstrumentData instrument;
    private final List<List<VialReading>> readings;
    private final List<Series> series;
    private final DescriptiveStatistics slopes;
    private final double secondsPerTurn;

    LevelVial(Snapshot network, List<VialReading> all) {
        this.network = network;
        instrument = InstrumentSolver.instrument(network, all.get(0).getInstrument(), all.get(0));
        secondsPerTurn = instrument.screwTurn() / Angles.ARC_SECOND;
        if (!(secondsPerTurn > 0)) {
            throw refusal(Code.SCREW_TURN_MISSING, all.get(0));
        }
        readings = InstrumentSolver.byKey(all, VialReading::getSeries);
        series = readings.stream().map(this::fit).toList();
        slopes = new DescriptiveStatistics(
                series.stream().mapToDouble(each -> each.line.getSlope()).toArray());
    }

    void addTo(Result.Builder result) {
        for (List<VialReading> ofSeries : readings) {
            double usual = new Median()
                    .evaluate(ofSeries.stream().mapToDouble(this::length).toArray());
            for (VialReading reading : ofSeries) {
                if (Math.abs(length(reading) - usual) > LENGTH_JUMP) {
                    result.finding(Code.BUBBLE_LENGTH
                            .warning(reading.getSeries(), Decimals.fixed(length(reading), 1), Decimals.fixed(usual, 1))
                            .at(network.originOf(reading)));
                }
            }
        }
        for (Series each : series) {
            String key = "[" + instrument.name() + ":" + each.number + "]";
            result.value("sum_m" + key, each.sum(p -> p[1]))
                    .value("sum_n" + key, each.sum(p -> p[0]))
                    .value("sum_nm" + key, each.sum(p -> p[0] * p[1]))
                    .value("sum_nn" + key, each.sum(p -> p[0] * p[0]))
                    .value("intercept" + key, each.line.getIntercept())
                    .value("slope" + key, each.line.getSlope());
        }
        String key = "[" + instrument.name() + "]";
        result.value("mean_slope" + key, slopes.getMean())
                .value("sum_vv" + key, slopes.getPopulationVariance() * series.size());
        figures().forEach((name, value) -> result.value(name + key, value));
        result.section(Sheets.section(Code.MESSAGES, network, this::section));
    }

    /** In seconds to the division. */
    private Map<String, Double> figures() {
        double scatter = series.size() < 2 ? Double.NaN : slopes.getStandardDeviation();
        double spread =
                series.stream().mapToDouble(each -> each.line.getXSumSquares()).sum();
        Map<String, Double> figures = new LinkedHashMap<>();
        figures.put("sensitivity", slopes.getMean());
        figures.put("sigma_of_mean", scatter / Math.sqrt(series.size()));
        figures.put("sigma_one_series", scatter);
        figures.put("sigma_one_series_divisor_n", scatter * Math.sqrt(1 - 1.0 / series.size()));
        figures.put(
                "sensitivity_joint_fit",
                series.stream()
                                .mapToDouble(each -> each.line.getSumOfCrossProducts())
                                .sum()
                        / spread);
        figures.replaceAll((name, value) -> value * secondsPerTurn);
        return figures;
    }

    private Section section(Sheets sheets) {
        Chart chart = new Chart(sheets.text("vial.centre"), sheets.text("vial.turns"));
        for (Series each : series) {
            int colour = Chart.COLOURS.get(series.indexOf(each) % Chart.COLOURS.size());
            chart.dots(sheets.text("series") + " " + each.number, colour, each.points)
                    .line(
                            "",
                            colour,
                            Stream.of(each.points)
                                    .map(point -> new double[] {point[0], each.line.predict(point[0])})
                                    .toArray(double[][]::new));
        }
        return Section.of(
                sheets.text("vial.title", instrument.name()),
                sheets.table(
                        "quantity vial.value:″",
                        figures().entrySet().stream()
                                .map(figure ->
                                        Row.of(sheets.text(figure.getKey()), Decimals.fixed(figure.getValue(), 4)))),
                sheets.table(
                        "series: count: intercept: slope: vial.value:″",
                        series.stream()
                                .map(each -> Row.of(
                                        String.valueOf(each.number),
                                        String.valueOf(each.points.length),
                                        Decimals.fixed(each.line.getIntercept(), 5),
                                        Decimals.fixed(each.line.getSlope(), 6),
                                        Decimals.fixed(each.line.getSlope() * secondsPerTurn, 3)))),
                chart.figure(sheets.text("vial.caption")));
    }

    private Series fit(List<VialReading> ofSeries) {
        double least =
                ofSeries.stream().mapToDouble(VialReading::getTurns).min().orElseThrow();
        double[][] points = ofSeries.stream()
                .map(reading -> new double[] {centre(reading), reading.getTurns() - least})
                .toArray(double[][]::new);
        SimpleRegression line = new SimpleRegression();
        line.addData(points);
        if (!(line.getXSumSquares() > 1e-9)) {
            throw refusal(Code.SERIES_TOO_SHORT, ofSeries.get(0));
        }
        if (!(line.getSlope() > 0)) {
            throw refusal(Code.SLOPE_NEGATIVE, ofSeries.get(0));
        }
        return new Series(ofSeries.get(0).getSeries(), points, line);
    }

    /** Where the ends lie on either side of an ungraduated middle, its halves cancel. */
    private double centre(VialReading reading) {
        return (end(reading.getRight()) + end(reading.getLeft())) / 2;
    }

    private double length(VialReading reading) {
        return Math.abs(end(reading.getLeft()) - end(reading.getRight()));
    }

    private double end(double read) {
        return read + Math.signum(read) * instrument.vialGap() / 2;
    }

    private Refusal refusal(FindingCode code, VialReading reading) {
        return new Refusal(
                code.error(reading.getSeries(), reading.getInstrument()).at(network.originOf(reading)));
    }
}
