package org.heliotrope.epochs.output;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.heliotrope.epochs.analysis.Course;
import org.heliotrope.epochs.analysis.Displacement;
import org.heliotrope.epochs.analysis.EpochComparison;
import org.heliotrope.epochs.analysis.EpochPair;
import org.heliotrope.epochs.analysis.GroupMotion;
import org.heliotrope.epochs.numbers.Outcome;
import org.heliotrope.epochs.numbers.Shift;
import org.heliotrope.epochs.numbers.Tests;
import org.heliotrope.epochs.project.EpochFile;
import org.heliotrope.epochs.report.Phrasing;
import org.heliotrope.epochs.report.Verdict;
import org.heliotrope.geodesy.Angles;
import org.heliotrope.geodesy.Ellipse;
import org.heliotrope.io.formats.JsonFindings;
import org.heliotrope.io.formats.LinePerItem;
import org.heliotrope.model.Axis;
import org.heliotrope.model.finding.Finding;
import org.heliotrope.solver.Statistics;

/** The keys of the JSON result, in metres and degrees. A number that is not defined is null. */
final class ComparisonJson {
    private final EpochComparison comparison;
    private final JsonGenerator json;

    private ComparisonJson(EpochComparison comparison, JsonGenerator json) {
        this.comparison = comparison;
        this.json = json;
    }

    static void write(EpochComparison comparison, OutputStream out) throws IOException {
        try (JsonGenerator json = new JsonFactory().createGenerator(out)) {
            json.setPrettyPrinter(new LinePerItem());
            new ComparisonJson(comparison, json).write();
            json.writeRaw('\n');
        }
    }

    private void write() throws IOException {
        json.writeStartObject();
        json.writeStringField("status", comparison.isSolved() ? "solved" : "failed");
        json.writeStringField(
                "verdict", Verdict.of(new Phrasing(comparison, Locale.ENGLISH)).text());
        if (comparison.isSolved()) {
            pair(comparison.whole());
            epochs();
            velocities();
            json.writeArrayFieldStart("pairs");
            for (EpochPair pair : comparison.pairs()) {
                json.writeStartObject();
                pair(pair);
                json.writeEndObject();
            }
            json.writeEndArray();
        } else {
            for (String key : List.of("points", "values")) {
                json.writeObjectFieldStart(key);
                json.writeEndObject();
            }
        }
        json.writeArrayFieldStart("findings");
        for (Finding finding : comparison.findings()) {
            json.writeStartObject();
            JsonFindings.write(finding, json);
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private void pair(EpochPair pair) throws IOException {
        json.writeNumberField("from", pair.earlier().number());
        json.writeNumberField("to", pair.later().number());
        json.writeNumberField("degreesOfFreedom", pair.variance().freedom());
        number("sigma0Ratio", Math.sqrt(pair.variance().factor()));
        json.writeObjectFieldStart("values");
        test("congruence", pair.stability().test());
        test("stable", pair.stability().stableTest());
        test("variance", pair.likeness());
        number("varianceFactor", pair.variance().factor());
        number("significance", comparison.choices().significance());
        number("power", comparison.choices().power());
        json.writeEndObject();
        json.writeStringField("datum", id(pair.stability().kind()));
        names("stable", pair.stability().stable());
        names("free", pair.free().stream().map(ComparisonJson::id).toList());
        json.writeObjectFieldStart("points");
        for (Displacement point : pair.displacements()) {
            point(point, pair.tests());
        }
        json.writeEndObject();
        json.writeArrayFieldStart("groups");
        for (GroupMotion group : pair.groups()) {
            group(group);
        }
        json.writeEndArray();
    }

    private void point(Displacement point, Tests tests) throws IOException {
        Shift shift = point.shift();
        json.writeObjectFieldStart(point.name());
        components("d", shift);
        json.writeNumberField("moved", point.hasMoved() ? 1 : 0);
        json.writeStringField("state", id(point.state()));
        json.writeStringField("role", id(point.standing()));
        json.writeStringField("limit", id(point.level(comparison.choices())));
        number("length", shift.length());
        number("test", point.test().value());
        number("critical", point.test().critical());
        number("detectable", point.detectable());
        if (!Double.isNaN(point.azimuth())) {
            number("along", shift.along(point.along()));
            number("across", shift.along(point.across()));
            number("salong", shift.sigmaAlong(point.along()));
            number("sacross", shift.sigmaAlong(point.across()));
        }
        Optional<Ellipse> ellipse = shift.ellipse(tests);
        if (ellipse.isPresent()) {
            json.writeObjectFieldStart("confidenceEllipse");
            number("a", ellipse.get().a());
            number("b", ellipse.get().b());
            number("azimuth", ellipse.get().azimuth() / Angles.DEGREE);
            json.writeEndObject();
        }
        if (shift.hasHeight()) {
            number("confidenceHeight", shift.heightInterval(tests));
        }
        json.writeEndObject();
    }

    private void group(GroupMotion group) throws IOException {
        json.writeStartObject();
        names("points", group.points());
        number("azimuth", group.azimuth() / Angles.DEGREE);
        test("shape", group.shape());
        for (GroupMotion.Estimate estimate : group.estimates()) {
            json.writeObjectFieldStart(id(estimate.quantity()));
            number("value", estimate.value());
            number("sigma", estimate.sigma());
            json.writeBooleanField("significant", estimate.test().isSignificant());
            json.writeEndObject();
        }
        if (group.principal().isPresent()) {
            json.writeObjectFieldStart("principalStrains");
            number("greatest", group.principal().get().greatest());
            number("least", group.principal().get().least());
            number("azimuth", group.principal().get().azimuth() / Angles.DEGREE);
            json.writeEndObject();
        }
        json.writeEndObject();
    }

    private void epochs() throws IOException {
        json.writeArrayFieldStart("epochs");
        for (int k = 0; k < comparison.monitoring().epochs().size(); k++) {
            EpochFile file = comparison.monitoring().epochs().get(k);
            Statistics statistics = comparison.epochs().adjusted().get(k).statistics();
            json.writeStartObject();
            json.writeStringField("file", file.name());
            json.writeStringField("date", file.date().isPresent() ? file.dateText() : null);
            json.writeNumberField("degreesOfFreedom", statistics.degreesOfFreedom());
            json.writeNumberField("datumDefect", statistics.datumDefect());
            number("sumOfSquares", statistics.sumOfSquares());
            number("sigma0Ratio", statistics.sigma0Ratio());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void velocities() throws IOException {
        json.writeStringField("velocitiesPer", comparison.isDated() ? "year" : "epoch");
        json.writeObjectFieldStart("velocities");
        for (Course course : comparison.courses()) {
            json.writeObjectFieldStart(course.name());
            components("v", course.velocity());
            number("test", course.test().value());
            number("critical", course.test().critical());
            json.writeNumberField("moving", course.test().isSignificant() ? 1 : 0);
            json.writeEndObject();
        }
        json.writeEndObject();
    }

    private void components(String prefix, Shift shift) throws IOException {
        for (Axis axis : Axis.VALUES) {
            if (axis == Axis.Z ? shift.hasHeight() : shift.hasPlan()) {
                number(prefix + axis.getName(), shift.along(comparison.directionOf(axis)));
                number("s" + prefix + axis.getName(), shift.sigmaAlong(comparison.directionOf(axis)));
            }
        }
    }

    private void test(String name, Outcome outcome) throws IOException {
        number(name + "Test", outcome.value());
        number(name + "Critical", outcome.critical());
        json.writeNumberField(name + "Degrees", outcome.degrees());
    }

    private void names(String key, List<String> names) throws IOException {
        json.writeFieldName(key);
        json.writeArray(names.toArray(String[]::new), 0, names.size());
    }

    private void number(String key, double value) throws IOException {
        if (Double.isFinite(value)) {
            json.writeNumberField(key, value);
        } else {
            json.writeNullField(key);
        }
    }

    /** TILT_ALONG is tiltAlong. */
    static String id(Enum<?> constant) {
        return Pattern.compile("_(.)")
                .matcher(constant.name().toLowerCase(Locale.ROOT))
                .replaceAll(found -> found.group(1).toUpperCase(Locale.ROOT));
    }
}
