package org.heliotrope.io.map;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.heliotrope.geodesy.Angles;
import org.heliotrope.geodesy.Axes;
import org.heliotrope.geodesy.Decimals;
import org.heliotrope.geodesy.Ellipse;
import org.heliotrope.geodesy.LengthUnit;
import org.heliotrope.io.Exporter;
import org.heliotrope.io.Transfer;
import org.heliotrope.io.support.ListedPoint;
import org.heliotrope.model.Network;
import org.heliotrope.model.Role;
import org.heliotrope.model.text.Catalog;
import org.heliotrope.model.text.RoundNumbers;
import org.heliotrope.solver.Option;
import org.heliotrope.solver.Result;

/** Writes a drawing in DXF release 12, which every CAD program reads. X is east and Y north, in the net's unit of length. */
public final class DxfExporter implements Exporter {
    static final Catalog MESSAGES = new Catalog(DxfExporter.class);
    private static final Option SCALE = Option.number(
            "ellipse-scale",
            "Ellipse scale",
            "By how much the standard ellipses are enlarged; 0 for a round figure that suits the net.",
            0,
            0,
            1e9);
    private static final int CORNERS = 48;

    /** With AutoCAD's colour numbers. */
    private enum Layer {
        CONTROL_POINTS(1),
        NEW_POINTS(5),
        NOT_ADJUSTED(8),
        NAMES(7),
        OBSERVATIONS(8),
        FLAGGED(30),
        ELLIPSES(3),
        NOTES(7);

        private final int colour;

        Layer(int colour) {
            this.colour = colour;
        }
    }

    private record Drawing(Writer out, Axes axes, double unit) {
        /** Group codes and their values in turn. */
        void put(Object... pairs) throws IOException {
            for (Object item : pairs) {
                out.write((item instanceof Double number ? Decimals.fixed(number / unit, 5) : item) + "\r\n");
            }
        }

        void entity(String kind, Layer layer, double east, double north) throws IOException {
            put(0, kind, 8, layer, 10, east, 20, north);
        }

        double east(ListedPoint point) {
            return axes.east(point.place().x(), point.place().y());
        }

        double north(ListedPoint point) {
            return axes.north(point.place().x(), point.place().y());
        }
    }

    @Override
    public boolean needsResult() {
        return true;
    }

    @Override
    public List<Option> options() {
        return List.of(SCALE);
    }

    @Override
    public void write(Network network, Optional<Result> solved, OutputStream out, Transfer transfer)
            throws IOException {
        Result result = solved.orElseThrow();
        List<ListedPoint> all = ListedPoint.of(result);
        List<ListedPoint> points =
                all.stream().filter(point -> point.place().hasPosition()).toList();
        if (points.isEmpty() && result.isSolved()) {
            throw new IOException("No point of this net has a position to draw");
        }
        LengthUnit unit = result.network().settings().lengthUnit();
        Drawing dxf = new Drawing(
                new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.US_ASCII)),
                result.network().frame().axes(),
                unit.metres());
        DoubleSummaryStatistics east = points.stream().mapToDouble(dxf::east).summaryStatistics();
        DoubleSummaryStatistics north = points.stream().mapToDouble(dxf::north).summaryStatistics();
        double spacing = Math.max(1, Math.max(east.getMax() - east.getMin(), north.getMax() - north.getMin()))
                / Math.sqrt(points.size() + 8);
        double largest = points.stream()
                .flatMap(point -> point.ellipse().stream())
                .mapToDouble(Ellipse::a)
                .max()
                .orElse(0);
        double scale = transfer.options().number(SCALE) > 0
                ? transfer.options().number(SCALE)
                : largest > 0 ? RoundNumbers.atMost(spacing / 4 / largest) : 1;
        double[] box = points.isEmpty()
                ? new double[4]
                : new double[] {east.getMin(), north.getMin(), east.getMax(), north.getMax()};
        begin(dxf, box);
        for (ObservedLine line : ObservedLine.all(result, all)) {
            dxf.entity(
                    "LINE",
                    line.flagged() ? Layer.FLAGGED : Layer.OBSERVATIONS,
                    dxf.east(line.from()),
                    dxf.north(line.from()));
            dxf.put(11, dxf.east(line.to()), 21, dxf.north(line.to()));
        }
        for (ListedPoint point : points) {
            transfer.progress().checkCancelled();
            draw(dxf, point, spacing / 16, scale);
        }
        boolean isGridless = result.network()
                .frame()
                .earth()
                .filter(earth -> earth.system().grid().isEmpty())
                .isPresent();
        if (isGridless) {
            transfer.findings().accept(MESSAGES.warning("drawing-without-grid"));
        }
        dxf.entity("TEXT", Layer.NOTES, box[0], box[1] - spacing / 2);
        dxf.put(
                40,
                spacing / 16,
                1,
                text((result.isSolved() ? "Standard ellipses " + Decimals.exact(scale) + ":1" : "THE ADJUSTMENT FAILED")
                        + ". Unit: " + unit.symbol() + (isGridless ? ", in a plane that only fits the net." : ".")),
                0,
                "ENDSEC",
                0,
                "EOF");
        dxf.out.flush();
    }

    private static void begin(Drawing dxf, double[] box) throws IOException {
        dxf.put(
                0,
                "SECTION",
                2,
                "HEADER",
                9,
                "$ACADVER",
                1,
                "AC1009",
                9,
                "$EXTMIN",
                10,
                box[0],
                20,
                box[1],
                9,
                "$EXTMAX",
                10,
                box[2],
                20,
                box[3],
                0,
                "ENDSEC");
        dxf.put(
                0,
                "SECTION",
                2,
                "TABLES",
                0,
                "TABLE",
                2,
                "LTYPE",
                70,
                1,
                0,
                "LTYPE",
                2,
                "CONTINUOUS",
                70,
                0,
                3,
                "Solid line",
                72,
                65,
                73,
                0,
                40,
                0.0,
                0,
                "ENDTAB",
                0,
                "TABLE",
                2,
                "LAYER",
                70,
                Layer.values().length);
        for (Layer layer : Layer.values()) {
            dxf.put(0, "LAYER", 2, layer, 70, 0, 62, layer.colour, 6, "CONTINUOUS");
        }
        dxf.put(0, "ENDTAB", 0, "ENDSEC", 0, "SECTION", 2, "ENTITIES");
    }

    /** Release 12 has no ellipse, so that is a closed polyline. */
    private static void draw(Drawing dxf, ListedPoint point, double textHeight, double scale) throws IOException {
        Layer layer = point.state().equals(ListedPoint.NOT_ADJUSTED)
                ? Layer.NOT_ADJUSTED
                : point.given().roleX() == Role.FIXED ? Layer.CONTROL_POINTS : Layer.NEW_POINTS;
        dxf.entity("POINT", layer, dxf.east(point), dxf.north(point));
        dxf.put(30, Double.isNaN(point.place().z()) ? 0.0 : point.place().z());
        dxf.entity("CIRCLE", layer, dxf.east(point), dxf.north(point));
        dxf.put(40, textHeight / 4);
        dxf.entity("TEXT", Layer.NAMES, dxf.east(point) + textHeight / 2, dxf.north(point) + textHeight / 2);
        dxf.put(40, textHeight, 1, text(point.given().name()));
        for (Ellipse ellipse :
                point.ellipse().map(standard -> standard.scaled(scale)).stream().toList()) {
            dxf.entity("POLYLINE", Layer.ELLIPSES, 0, 0);
            dxf.put(66, 1, 70, 1);
            for (int corner = 0; corner < CORNERS; corner++) {
                double along = ellipse.a() * Math.cos(Angles.TURN * corner / CORNERS);
                double across = ellipse.b() * Math.sin(Angles.TURN * corner / CORNERS);
                dxf.entity(
                        "VERTEX",
                        Layer.ELLIPSES,
                        dxf.east(point) + along * Math.sin(ellipse.azimuth()) + across * Math.cos(ellipse.azimuth()),
                        dxf.north(point) + along * Math.cos(ellipse.azimuth()) - across * Math.sin(ellipse.azimuth()));
            }
            dxf.put(0, "SEQEND", 8, Layer.ELLIPSES);
        }
    }

    /** A line end would end the value, and percent signs, carets and backslashes begin codes. */
    private static String text(String text) {
        return text.chars()
                .limit(250)
                .mapToObj(c -> c < ' '
                        ? " "
                        : c == '%' && text.matches("(?s).*%[%<].*")
                                ? "%%%"
                                : c == '^'
                                        ? "^ "
                                        : c > '~' || c == '\\' ? "\\U+%04X".formatted(c) : Character.toString(c))
                .collect(Collectors.joining());
    }
}
