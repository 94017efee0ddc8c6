package org.heliotrope.io.formats;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.Locale;
import java.util.Optional;
import org.heliotrope.model.finding.Finding;
import org.heliotrope.solver.Result;

/** The keys of a finding, in any JSON result. */
public final class JsonFindings {
    private JsonFindings() {}

    /** With the place among the result's findings of the mistake under which it is folded. */
    static void write(Finding finding, Result result, JsonGenerator json) throws IOException {
        write(finding, json);
        Optional<Finding> cause = result.causeOf(finding);
        if (cause.isPresent()) {
            json.writeNumberField("cause", result.findings().indexOf(cause.get()));
        }
    }

    public static void write(Finding finding, JsonGenerator json) throws IOException {
        json.writeStringField("severity", finding.severity().name().toLowerCase(Locale.ROOT));
        json.writeStringField("code", finding.code());
        json.writeStringField("message", finding.message());
        if (finding.reason().isPresent()) {
            json.writeStringField("accepted", finding.reason().get());
        }
        json.writeFieldName("points");
        json.writeArray(
                finding.points().toArray(String[]::new), 0, finding.points().size());
        json.writeFieldName("observations");
        json.writeArray(
                finding.observations().stream().mapToInt(Integer::intValue).toArray(),
                0,
                finding.observations().size());
        json.writeStringField(
                "fix",
                finding.fix().isEmpty() ? null : finding.fix().get().label().english());
        json.writeStringField(
                "file",
                finding.origin().file().isEmpty() ? null : finding.origin().file());
        json.writeObjectField(
                "line",
                finding.origin().line() > 0 ? Integer.valueOf(finding.origin().line()) : null);
    }
}
