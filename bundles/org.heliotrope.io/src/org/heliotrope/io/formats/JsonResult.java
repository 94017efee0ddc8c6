package org.heliotrope.io.formats;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.heliotrope.geodesy.Angles;
import org.heliotrope.geodesy.Ellipse;
import org.heliotrope.geodesy.Geodetic;
import org.heliotrope.model.Axis;
import org.heliotrope.model.earth.EarthContext;
import org.heliotrope.model.earth.GroundGrid;
import org.heliotrope.model.history.History;
import org.heliotrope.model.reduction.ReducedSetup;
import org.heliotrope.model.reduction.Reduction;
import org.heliotrope.model.snapshot.EarthData;
import org.heliotrope.model.snapshot.ObservationData;
import org.heliotrope.model.snapshot.ObservationType;
import org.heliotrope.model.snapshot.Snapshot;
import org.heliotrope.model.snapshot.Triple;
import org.heliotrope.solver.GlobalTest;
import org.heliotrope.solver.LineResult;
import org.heliotrope.solver.ObservationResult;
import org.heliotrope.solver.OrientationResult;
import org.heliotrope.solver.PointResult;
import org.heliotrope.solver.Progress;
import org.heliotrope.solver.Result;
import org.heliotrope.solver.Statistics;
import org.heliotrope.solver.support.Places;

/** The keys of the JSON result. A number that is not defined is null. */
final class JsonResult {
    /** Writes the fields of one item. */
    private interface Fields<T> {
        void write(JsonResult writer, T item) throws IOException;
    }

    static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .build();
    private static final int ITEMS_IN_A_PIECE = 2000;
    private static final int PIECES_AT_ONCE = 16;

    private final Result result;
    private final Snapshot network;
    private final Reduction reduction;
    private final Optional<GroundGrid> ground;
    private final JsonGenerator json;
    private final Progress progress;
    private final ShortNumbers shortNumbers = new ShortNumbers();

    JsonResult(Result result, JsonGenerator json, Progress progress) {
        this(
                result,
                json,
                progress,
                result.network().frame().earth().flatMap(any -> GroundGrid.of(result.network(), Places.of(result))));
    }

    private JsonResult(Result result, JsonGenerator json, Progress progress, Optional<GroundGrid> ground) {
        this.ground = ground;
        this.result = result;
        this.json = json;
        this.progress = progress;
        network = result.network();
        reduction = Reduction.of(network);
    }

    void write() throws IOException {
        json.writeStartObject();
        json.writeStringField("solver", result.solver());
        json.writeStringField("status", result.isSolved() ? "solved" : "failed");
        if (result.statistics().isPresent()) {
            statistics(result.statistics().get());
        }

        if (ground.isPresent()) {
            number("groundFactor", ground.get().factor());
        }
        json.writeObjectFieldStart("points");
        items(result.points(), JsonResult::point);
        json.writeEndObject();
        array("observations", result.observations(), JsonResult::observation);
        array("lines", result.lines(), JsonResult::line);
        array("orientations", result.orientations(), JsonResult::orientation);
        array("findings", result.findings(), (writer, finding) -> JsonFindings.write(finding, result, writer.json));
        array("misfits", List.copyOf(result.misfits().keySet()), JsonResult::misfit);
        array("setups", result.isSolved() ? reduction.setups() : List.<ReducedSetup>of(), JsonResult::setup);
        array("sources", History.of(network).files(), JsonResult::source);
        json.writeObjectFieldStart("values");
        for (Map.Entry<String, Double> value : result.values().entrySet()) {
            number(value.getKey(), value.getValue());
        }
        for (Map.Entry<String, String> text : result.texts().entrySet()) {
            json.writeStringField(text.getKey(), text.getValue());
        }
        json.writeEndObject();
        json.writeEndObject();
    }

    private void statistics(Statistics statistics) throws IOException {
        json.writeNumberField("observationCount", statistics.observationCount());
        json.writeNumberField("unknownCount", statistics.unknownCount());
        json.writeNumberField("degreesOfFreedom", statistics.degreesOfFreedom());
        json.writeNumberField("datumDefect", statistics.datumDefect());
        number("sumOfSquares", statistics.sumOfSquares());
        number("sigma0Ratio", statistics.sigma0Ratio());
        json.writeStringField("sigmaUsed", statistics.sigmaUsed().getName());
        number("confidence", statistics.confidence());
        number("ellipseFactor", statistics.ellipseFactor());
        number("significance", statistics.significance());
        number("power", statistics.power());
        number("criticalW", statistics.criticalW());
        number("criticalTau", statistics.criticalTau());
        Optional<GlobalTest> test = statistics.globalTest();
        if (test.isPresent()) {
            json.writeObjectFieldStart("globalTest");
            number("lower", test.get().lower());
            number("upper", test.get().upper());
            json.writeBooleanField("passed", test.get().passed());
            json.writeEndObject();
        }
    }

    private void point(PointResult point) throws IOException {
        String name = network.points().get(point.index()).name();
        json.writeString(name);
        json.writeRaw(':');
        json.writeStartObject();
        if (network.frame().earth().isPresent()) {
            onEarth(point, network.frame().earth().get());
        } else {
            coordinates(point.coordinates(), point.sigmas());
        }
        if (reduction.isSideShot(name) || reduction.isFolded(name)) {
            json.writeBooleanField(reduction.isFolded(name) ? "turningPoint" : "sideShot", true);
        }
        ellipse("ellipse", point.ellipse());
        ellipse(
                "confidenceEllipse",
                point.ellipse()
                        .flatMap(e -> result.statistics().map(statistics -> e.scaled(statistics.ellipseFactor()))));
        json.writeEndObject();
    }

    private void coordinates(Triple values, Triple sigmas) throws IOException {
        for (Axis axis : Axis.VALUES) {
            if (!Double.isNaN(values.get(axis))) {
                number(axis.getName(), values.get(axis));
                number("s" + axis.getName(), sigmas.get(axis));
            }
        }
    }

    private void onEarth(PointResult point, EarthData earth) throws IOException {
        Triple inPlane = point.coordinates();
        double geoid = EarthContext.geoidHeight(network, point.index(), inPlane);
        Geodetic place = earth.geodetic(inPlane, geoid);
        double[] geocentric = place.geocentric(earth.system().ellipsoid()).toArray();
        coordinates(Triple.of(axis -> geocentric[axis.ordinal()]), point.geocentricSigmas());
        number("latitude", place.latitude() / Angles.DEGREE);
        number("longitude", place.longitude() / Angles.DEGREE);
        number("height", inPlane.z());
        number("ellipsoidalHeight", place.height());
        number(
                "se",
                Math.abs(earth.axes().east(point.sigmas().x(), point.sigmas().y())));
        number(
                "sn",
                Math.abs(earth.axes().north(point.sigmas().x(), point.sigmas().y())));
        number("su", point.sigmas().z());
        if (earth.system().grid().isPresent()) {
            number("gridX", inPlane.x());
            number("gridY", inPlane.y());
            number("scaleFactor", earth.scaleFactor(inPlane));
            number("convergence", earth.convergence(inPlane) / Angles.DEGREE);
        }
        if (ground.isPresent()) {
            number("groundX", ground.get().toGround(inPlane).x());
            number("groundY", ground.get().toGround(inPlane).y());
        }
    }

    private void observation(ObservationResult tested) throws IOException {
        ObservationData given = network.observations().get(tested.index());
        double unit = given.type().isAngular() ? Angles.DEGREE : 1;
        json.writeNumberField("index", tested.index());
        json.writeStringField("type", given.type().id());
        if (given.type().isCustom()) {
            json.writeStringField("kind", given.kind());
        }
        json.writeStringField("from", given.from());
        json.writeStringField("to", given.type().isCoordinate() ? null : given.to());
        if (given.type() == ObservationType.ANGLE) {
            json.writeStringField("backsight", given.backsight());
        }
        number("value", given.value() / unit);
        figure("sigma", tested.sigma() / unit);
        figure("residual", tested.residual() / unit);
        figure("redundancy", tested.redundancy());
        figure("w", tested.w());
        figure("tau", tested.tau());
        figure("mdb", tested.mdb() / unit);
        figure("effect", tested.effect());
        json.writeBooleanField("flagged", tested.flagged());
        if (tested.flagged() && result.statistics().isPresent()) {
            number("estimatedError", result.statistics().get().estimatedError(tested) / unit);
        }
        lineNumber(given.line());
        if (reduction.isSideShot(given)) {
            json.writeBooleanField("sideShot", true);
        }
        List<Integer> readings = network.readingsOf(tested.index());
        if (readings.size() > 1) {
            json.writeArrayFieldStart("readings");
            for (int reading : readings) {
                json.writeNumber(reading);
            }
            json.writeEndArray();
        }
    }

    private void line(LineResult line) throws IOException {
        json.writeStringField("from", network.points().get(line.from()).name());
        json.writeStringField("to", network.points().get(line.to()).name());
        number("length", line.length());
        figure("lengthSigma", line.lengthSigma());
        figure("heightSigma", line.heightSigma());
        ellipse("ellipse", line.ellipse());
    }

    private void orientation(OrientationResult orientation) throws IOException {
        json.writeStringField(
                "station", network.observations().get(orientation.observation()).from());
        json.writeNumberField("observation", orientation.observation());
        number("value", orientation.value() / Angles.DEGREE);
        number("sigma", orientation.sigma() / Angles.DEGREE);
    }

    private void misfit(int index) throws IOException {
        ObservationData given = network.observations().get(index);
        json.writeNumberField("index", index);
        figure(
                "residual",
                result.misfits().getOrDefault(index, Double.NaN) / (given.type().isAngular() ? Angles.DEGREE : 1));
        lineNumber(given.line());
    }

    private void setup(ReducedSetup setup) throws IOException {
        json.writeStringField("station", setup.station());
        number("instrumentHeight", setup.instrumentHeight());
        json.writeNumberField("rounds", setup.rounds());
        json.writeNumberField("pointings", setup.pointingCount());
        figure("collimation", setup.collimation() / Angles.DEGREE);
        figure("indexError", setup.indexError() / Angles.DEGREE);
        figure("directionScatter", setup.scatter(ObservationType.DIRECTION).experimental() / Angles.DEGREE);
        figure("zenithScatter", setup.scatter(ObservationType.ZENITH_ANGLE).experimental() / Angles.DEGREE);
        figure("distanceScatter", setup.scatter(ObservationType.DISTANCE).experimental());
        lineNumber(network.groups().get(setup.group()).origin().line());
    }

    private void source(History.File file) throws IOException {
        json.writeStringField("name", file.name());
        json.writeStringField("format", file.format());
        json.writeStringField("sha256", file.checksum());
    }

    private void ellipse(String key, Optional<Ellipse> ellipse) throws IOException {
        if (ellipse.isPresent()) {
            json.writeObjectFieldStart(key);
            number("a", ellipse.get().a());
            number("b", ellipse.get().b());
            number("azimuth", ellipse.get().azimuth() / Angles.DEGREE);
            json.writeEndObject();
        }
    }

    private <T> void array(String key, List<T> items, Fields<T> fields) throws IOException {
        json.writeArrayFieldStart(key);
        items(items, (writer, item) -> {
            writer.json.writeStartObject();
            fields.write(writer, item);
            writer.json.writeEndObject();
        });
        json.writeEndArray();
    }

    /** Turning numbers into text takes most of the time, so pieces of a long list are made on all cores. */
    private <T> void items(List<T> items, Fields<T> fields) throws IOException {
        json.flush();
        int pieces = (items.size() + ITEMS_IN_A_PIECE - 1) / ITEMS_IN_A_PIECE;
        for (int first = 0; first < pieces; first += PIECES_AT_ONCE) {
            progress.checkCancelled();
            for (ByteArrayOutputStream piece : IntStream.range(first, Math.min(pieces, first + PIECES_AT_ONCE))
                    .parallel()
                    .mapToObj(index -> piece(items, index * ITEMS_IN_A_PIECE, fields))
                    .toList()) {
                piece.writeTo((OutputStream) json.getOutputTarget());
            }
        }
    }

    private <T> ByteArrayOutputStream piece(List<T> items, int from, Fields<T> fields) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream(400 * Math.min(items.size(), ITEMS_IN_A_PIECE));
        try (JsonGenerator own = FACTORY.createGenerator(bytes).setRootValueSeparator(null)) {
            JsonResult writer = new JsonResult(result, own, progress, ground);
            for (int i = from; i < Math.min(items.size(), from + ITEMS_IN_A_PIECE); i++) {
                own.writeRaw(i == 0 ? "\n  " : ",\n  ");
                fields.write(writer, items.get(i));
            }
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return bytes;
    }

    /** A figure that is derived for each observation has eight digits, which keeps large results a third smaller. */
    private void figure(String key, double value) throws IOException {
        if (ShortNumbers.suits(value)) {
            json.writeFieldName(key);
            json.writeNumber(shortNumbers.text(), 0, shortNumbers.spell(value));
        } else {
            number(key, value);
        }
    }

    private void lineNumber(int line) throws IOException {
        if (line > 0) {
            json.writeNumberField("line", line);
        } else {
            json.writeNullField("line");
        }
    }

    private void number(String key, double value) throws IOException {
        if (Double.isFinite(value)) {
            json.writeNumberField(key, value);
        } else {
            json.writeNullField(key);
        }
    }
}
