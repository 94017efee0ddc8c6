package org.heliotrope.calibration;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.heliotrope.geodesy.similarity.Similarity;
import org.heliotrope.geodesy.similarity.SimilarityFit;
import org.heliotrope.io.formats.JsonFindings;
import org.heliotrope.io.formats.LinePerItem;
import org.heliotrope.model.Axis;
import org.heliotrope.model.finding.Finding;
import org.heliotrope.model.snapshot.Triple;

/** The keys of the JSON result, in metres and degrees. A number that is not defined is null. */
record CalibrationJson(Calibration calibration, JsonGenerator json) {
    static void write(Calibration calibration, OutputStream out) throws IOException {
        try (JsonGenerator json = new JsonFactory().createGenerator(out)) {
            json.setPrettyPrinter(new LinePerItem());
            new CalibrationJson(calibration, json).write();
            json.writeRaw('\n');
        }
    }

    private void write() throws IOException {
        json.writeStartObject();
        json.writeStringField("status", calibration.isSolved() ? "solved" : "failed");
        if (calibration.fit.isPresent()) {
            parameters(calibration.fit.get());
            residuals(calibration.fit.get());
            json.writeObjectFieldStart("points");
            for (Map.Entry<String, Triple> point : calibration.from.places().entrySet()) {
                json.writeObjectFieldStart(point.getKey());
                for (Axis axis : Axis.VALUES) {
                    number(
                            axis.getName(),
                            calibration.transform(point.getValue()).get(axis));
                }
                json.writeEndObject();
            }
            json.writeEndObject();
        }
        json.writeArrayFieldStart("findings");
        for (Finding finding : calibration.findings()) {
            json.writeStartObject();
            JsonFindings.write(finding, json);
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private void parameters(SimilarityFit fit) throws IOException {
        Similarity similarity = fit.similarity();
        number("scalePpm", 1e6 * (similarity.scale() - 1));
        number("scaleSigmaPpm", 1e6 * fit.scaleSigma());
        array(
                "rotations",
                Arrays.stream(similarity.angles()).map(Math::toDegrees).toArray());
        array(
                "rotationSigmas",
                IntStream.range(0, similarity.angles().length)
                        .mapToDouble(fit::turnSigma)
                        .map(Math::toDegrees)
                        .toArray());
        array("translation", similarity.translation().toArray());
        array("sourceCentroid", similarity.sourceCentroid().toArray());
        array("targetCentroid", similarity.targetCentroid().toArray());
        array(
                "matrix",
                Arrays.stream(similarity.rotation().getData())
                        .flatMapToDouble(Arrays::stream)
                        .toArray());
        number("heightShift", calibration.heights.shift());
        json.writeNumberField("degreesOfFreedom", fit.degreesOfFreedom());
        number("sigma0", fit.sigma0());
    }

    private void residuals(SimilarityFit fit) throws IOException {
        Set<SimilarityFit.Pair> used = Set.copyOf(fit.used());
        json.writeObjectFieldStart("common");
        for (SimilarityFit.Pair pair : calibration.pairs) {
            json.writeObjectFieldStart(pair.name());
            json.writeBooleanField("used", used.contains(pair));
            array("residual", fit.residual(pair).toArray());
            if (used.contains(pair)) {
                array(
                        "w",
                        IntStream.range(0, calibration.dimensions)
                                .mapToDouble(axis -> fit.w(pair, axis))
                                .toArray());
                number("test", fit.pointTest(pair));
            }
            json.writeEndObject();
        }
        json.writeEndObject();
    }

    private void array(String key, double[] values) throws IOException {
        json.writeArrayFieldStart(key);
        for (double value : values) {
            value(value);
        }
        json.writeEndArray();
    }

    private void number(String key, double value) throws IOException {
        json.writeFieldName(key);
        value(value);
    }

    private void value(double value) throws IOException {
        if (Double.isFinite(value)) {
            json.writeNumber(value);
        } else {
            json.writeNull();
        }
    }
}
