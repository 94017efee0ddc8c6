package org.heliotrope.solver.network.precision;

import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.heliotrope.document.Row;
import org.heliotrope.document.Section;
import org.heliotrope.geodesy.Decimals;
import org.heliotrope.model.finding.Phrase;
import org.heliotrope.model.snapshot.Snapshot;
import org.heliotrope.solver.Result;
import org.heliotrope.solver.network.equations.Estimate;
import org.heliotrope.solver.network.estimation.Cofactors;
import org.heliotrope.solver.network.estimation.DesignMatrix;
import org.heliotrope.solver.network.selection.Parameters;
import org.heliotrope.solver.network.text.Messages;
import org.heliotrope.solver.support.Sheets;

/** Reports the refraction and the instruments' scales and constants that were unknown. */
public final class ParameterResults {
    private record Found(Parameters.Parameter parameter, double value, double sigma) {}

    private ParameterResults() {}

    public static Phrase label(Parameters.Parameter parameter) {
        return Messages.CATALOG.phrase(
                "parameter." + parameter.kind().name().toLowerCase(Locale.ROOT), parameter.instrument());
    }

    /** @param scale the factor from a priori to reported standard deviations */
    public static Result of(DesignMatrix design, Estimate estimate, Cofactors cofactors, double scale) {
        Result.Builder result = Result.builder(design.selection().network());
        Snapshot network = design.selection().network();
        List<Parameters.Parameter> all = design.selection().parameters().all();
        List<Found> found = IntStream.range(0, all.size())
                .filter(design.selection().parameters()::isUnknown)
                .mapToObj(p -> new Found(
                        all.get(p),
                        estimate.parameters()[p]
                                + (all.get(p).kind() == Parameters.Kind.REFRACTION
                                        ? network.settings().refraction()
                                        : 0),
                        scale
                                * Math.sqrt(cofactors.get(
                                        design.unknowns().ofParameter(p),
                                        design.unknowns().ofParameter(p)))))
                .toList();
        for (Found each : found) {
            String name = each.parameter.kind().name().toLowerCase(Locale.ROOT);
            String key = each.parameter.instrument().isEmpty() ? "" : "[" + each.parameter.instrument() + "]";
            result.value(name + key, each.value).value(name + "_sigma" + key, each.sigma);
        }
        if (!found.isEmpty()) {
            result.section(Sheets.section(
                    Messages.CATALOG,
                    network,
                    sheets -> Section.of(
                            sheets.text("parameters"),
                            sheets.note("parameters.note"),
                            sheets.table(
                                    "parameter value: 's': ''", found.stream().map(each -> row(each, sheets))))));
        }
        return result.build();
    }

    private static Row row(Found found, Sheets sheets) {
        DoubleFunction<String> format = switch (found.parameter.kind()) {
            case REFRACTION -> k -> Decimals.fixed(k, 4);
            case SCALE -> scale -> Decimals.fixed(1e6 * scale, 2);
            case CONSTANT -> sheets.notation()::smallLength;
        };
        return Row.of(
                label(found.parameter).in(sheets.language()),
                format.apply(found.value),
                format.apply(found.sigma),
                List.of("", "ppm", sheets.notation().lengthUnit().smallSymbol())
                        .get(found.parameter.kind().ordinal()));
    }
}
