package org.heliotrope.solver.astro;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.heliotrope.document.Block;
import org.heliotrope.document.Figure;
import org.heliotrope.document.Ink;
import org.heliotrope.document.Pen;
import org.heliotrope.document.Row;
import org.heliotrope.document.Section;
import org.heliotrope.geodesy.Angles;
import org.heliotrope.geodesy.Decimals;
import org.heliotrope.model.snapshot.Snapshot;
import org.heliotrope.solver.Result;
import org.heliotrope.solver.support.Chart;
import org.heliotrope.solver.support.Sheets;

/** The geoid over the touching ellipsoid and the fits to it, as named numbers, tables and figures. */
final class GeoidTables {
    /** η₀ is called weak if it is so many times less precise than ξ₀. */
    private static final double NARROW = 3;

    private final Snapshot network;
    private final TouchingEllipsoid touching;
    private final String table;
    private final List<GeoidFit.Station> stations;
    private final List<GeoidFit> fits;

    /** @param table the name of the other computation that the stations come from, or empty */
    GeoidTables(Snapshot network, TouchingEllipsoid touching, String table, List<GeoidFit.Station> stations) {
        this.network = network;
        this.touching = touching;
        this.table = table;
        this.stations = stations;
        fits = Stream.of(GeoidFit.Kind.values())
                .flatMap(kind -> GeoidFit.of(kind, stations, touching).stream())
                .toList();
    }

    void addTo(Result.Builder result) {
        String prefix = table.isEmpty() ? "" : table + "_";
        stations.forEach(station -> result.value(prefix + "z_minus_ellipsoid[" + station.name() + "]", station.height())
                .value(
                        prefix + "z_ellipsoid[" + station.name() + "]",
                        touching.z(station.place().getX(), station.place().getY())));
        for (GeoidFit fit : fits) {
            String key = prefix + fit.kind().id() + "_";
            List<String> names = List.of(fit.kind().parameter, "xi0", "eta0");
            for (int i = 0; i < names.size(); i++) {
                double unit = i == 0 ? 1 : Angles.ARC_SECOND;
                result.value(key + names.get(i), fit.values()[i] / unit)
                        .value(key + "sigma_" + names.get(i), fit.sigmas()[i] / unit);
            }
            result.value(key + "m0", fit.m0())
                    .text(
                            key + "largest_residual_station",
                            stations.get(new ArrayRealVector(fit.residuals())
                                            .map(Math::abs)
                                            .getMaxIndex())
                                    .name());
            for (int s = 0; s < stations.size(); s++) {
                result.value(key + "residual[" + stations.get(s).name() + "]", fit.residuals()[s]);
            }
            if (fit.kind() != GeoidFit.Kind.FIT1) {
                result.value(key + "inverse_flattening", inverseFlattening(fit));
            }
        }
        if (fits.isEmpty()) {
            result.finding(Code.FIT_TOO_FEW.warning());
        } else if (table.isEmpty()
                && fits.get(0).sigmas()[2] > NARROW * fits.get(0).sigmas()[1]) {
            result.finding(Code.CHAIN_NARROW.info(
                    Decimals.fixed(fits.get(0).sigmas()[2] / fits.get(0).sigmas()[1], 0)));
        }
        result.section(Sheets.section(Code.MESSAGES, network, this::section));
    }

    private double inverseFlattening(GeoidFit fit) {
        return 1 / (1 - Math.sqrt(1 - touching.ellipsoid().e2() - fit.values()[0]));
    }

    private Section section(Sheets sheets) {
        List<Block> blocks = new ArrayList<>();
        if (!fits.isEmpty()) {
            blocks.add(sheets.note(
                    "fits",
                    Decimals.exact(touching.ellipsoid().a()),
                    Decimals.fixed(1 / touching.ellipsoid().flattening(), 4)));
            blocks.add(sheets.table(
                    "fit change: 's': '1/f': 'ξ₀':″ 's':″ 'η₀':″ 's':″ 'm0':m",
                    fits.stream().map(fit -> {
                        boolean isAxis = fit.kind() == GeoidFit.Kind.FIT1;
                        return Row.of(
                                sheets.text(fit.kind().id()),
                                Decimals.fixed(fit.values()[0], isAxis ? 0 : 6),
                                Decimals.fixed(fit.sigmas()[0], isAxis ? 0 : 6),
                                isAxis ? "" : Decimals.fixed(inverseFlattening(fit), 1),
                                ChainTables.seconds(fit.values()[1]),
                                ChainTables.seconds(fit.sigmas()[1]),
                                ChainTables.seconds(fit.values()[2]),
                                ChainTables.seconds(fit.sigmas()[2]),
                                Decimals.fixed(fit.m0(), 2));
                    })));
        }
        if (table.isEmpty() && !stations.isEmpty()) {
            blocks.add(profile(sheets));
            if (!fits.isEmpty()) {
                blocks.add(
                        new Figure(sheets.text("residuals.caption"), 470, 430, pen -> drawResiduals(pen, fits.get(0))));
            }
        }

        blocks.add(sheets.table(
                "station 'x':m 'y':m 'z':m 'z′':m 'z−z′':m residual1:m residual2:m",
                IntStream.range(0, stations.size()).mapToObj(s -> {
                    GeoidFit.Station station = stations.get(s);
                    return Row.of(
                            station.name(),
                            Decimals.fixed(station.place().getX(), 2),
                            Decimals.fixed(station.place().getY(), 2),
                            Decimals.fixed(station.place().getZ(), 2),
                            Decimals.fixed(station.ellipsoidZ(), 2),
                            Decimals.fixed(station.height(), 2),
                            residual(0, s),
                            residual(1, s));
                })));
        return new Section(table.isEmpty() ? sheets.text("geoid") : sheets.text("geoid.other", table), blocks);
    }

    private String residual(int fit, int station) {
        return fit < fits.size() ? Decimals.fixed(fits.get(fit).residuals()[station], 2) : "";
    }

    private Figure profile(Sheets sheets) {
        boolean runsNorth = extent(Vector3D::getX) >= extent(Vector3D::getY);
        IntToDoubleFunction along = s -> -(runsNorth
                        ? stations.get(s).place().getX()
                        : stations.get(s).place().getY())
                / 1000;
        Chart chart = new Chart(sheets.text(runsNorth ? "north" : "east"), "z − z′, m");
        fits.stream()
                .findFirst()
                .ifPresent(fit -> chart.line(
                        sheets.text("fit"),
                        Chart.COLOURS.get(1),
                        IntStream.range(0, stations.size())
                                .mapToObj(s -> new double[] {
                                    along.applyAsDouble(s), stations.get(s).height() - fit.residuals()[s]
                                })
                                .sorted(Comparator.comparingDouble(point -> point[0]))
                                .toArray(double[][]::new)));
        return chart.dots(
                        sheets.text("stations"),
                        Chart.COLOURS.get(0),
                        IntStream.range(0, stations.size())
                                .mapToObj(s -> new double[] {
                                    along.applyAsDouble(s), stations.get(s).height()
                                })
                                .toArray(double[][]::new))
                .figure(sheets.text("profile.caption"));
    }

    /** A disc for each station, with an area that follows its residual: filled above the fit, open below. */
    private void drawResiduals(Pen pen, GeoidFit fit) {
        double scale = Math.min(300 / extent(Vector3D::getY), 400 / extent(Vector3D::getX));
        double largest = Math.max(
                1e-9, Arrays.stream(fit.residuals()).map(Math::abs).max().orElse(0));
        double middle = (range(Vector3D::getY).getMax() + range(Vector3D::getY).getMin()) / 2;
        pen.outline(Pen.rectangle(0.5, 0.5, 469, 429), Ink.of(0x8792A2, 0.6));
        for (int s = 0; s < stations.size(); s++) {
            double x = 235 - scale * (stations.get(s).place().getY() - middle);
            double y = 15
                    + scale
                            * (stations.get(s).place().getX()
                                    - range(Vector3D::getX).getMin());
            double radius = 1 + 7 * Math.sqrt(Math.abs(fit.residuals()[s]) / largest);
            double[] disc = Pen.ellipse(x, y, radius, radius, 0);
            pen.fill(disc, fit.residuals()[s] > 0 ? Chart.COLOURS.get(1) : 0xFFFFFF);
            pen.outline(disc, Ink.of(Chart.COLOURS.get(fit.residuals()[s] > 0 ? 1 : 0), 0.9));
            String label = stations.get(s).name() + " " + Decimals.fixed(fit.residuals()[s], 2);
            double west = stations.get(s).place().getY();
            double south = stations.get(s).place().getX();
            boolean crowdedEast = stations.stream()
                    .anyMatch(other -> Math.abs(other.place().getX() - south) * scale < 9
                            && other.place().getY() < west);
            pen.text(
                    label,
                    crowdedEast ? x - radius - 2 - pen.width(label, Chart.SMALL) : x + radius + 2,
                    y + 2.5,
                    Chart.SMALL);
        }
    }

    private DoubleSummaryStatistics range(ToDoubleFunction<Vector3D> axis) {
        return stations.stream().map(GeoidFit.Station::place).mapToDouble(axis).summaryStatistics();
    }

    private double extent(ToDoubleFunction<Vector3D> axis) {
        return Math.max(1, range(axis).getMax() - range(axis).getMin());
    }
}
