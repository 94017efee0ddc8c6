package org.heliotrope.solver.network.precision;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.heliotrope.document.Row;
import org.heliotrope.document.Section;
import org.heliotrope.geodesy.Decimals;
import org.heliotrope.model.finding.Phrase;
import org.heliotrope.model.snapshot.Snapshot;
import org.heliotrope.model.text.Notation;
import org.heliotrope.solver.Result;
import org.heliotrope.solver.network.equations.Estimate;
import org.heliotrope.solver.network.estimation.Cofactors;
import org.heliotrope.solver.network.estimation.DesignMatrix;
import org.heliotrope.solver.network.selection.Parameters;
import org.heliotrope.solver.network.text.Messages;
import org.heliotrope.solver.support.Sheets;

/** Reports and tests the unknowns that belong to no point. */
public final class ParameterResults {
    /** @param test the change from its given value, over its a priori standard deviation */
    private record Found(Parameters.Parameter parameter, double value, double sigma, double test) {}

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
        List<Found> found = new ArrayList<>();
        for (int p = 0; p < all.size(); p++) {
            if (design.selection().parameters().isUnknown(p)) {
                int unknown = design.unknowns().ofParameter(p);
                double given = all.get(p).kind() == Parameters.Kind.REFRACTION
                        ? network.settings().refraction()
                        : 0;
                double apriori = Math.sqrt(cofactors.get(unknown, unknown));
                double change = estimate.parameters()[p];
                found.add(new Found(all.get(p), given + change, scale * apriori, Math.abs(change) / apriori));
            }
        }
        for (Found each : found) {
            String name = each.parameter.kind().name().toLowerCase(Locale.ROOT);
            String key = each.parameter.instrument().isEmpty() ? "" : "[" + each.parameter.instrument() + "]";
            result.value(name + key, each.value)
                    .value(name + "_sigma" + key, each.sigma)
                    .value(name + "_test" + key, each.test);
        }
        if (!found.isEmpty()) {
            double critical = new NormalDistribution()
                    .inverseCumulativeProbability((1 + network.settings().confidence()) / 2);
            result.section(Sheets.section(
                    Messages.CATALOG,
                    network,
                    sheets -> Section.of(
                            sheets.text("parameters"),
                            sheets.note("parameters.note", Decimals.fixed(critical, 2)),
                            sheets.table(
                                    "parameter value: 's': '' 'w': ''",
                                    found.stream().map(each -> row(each, critical, sheets))))));
        }
        return result.build();
    }

    private static Row row(Found found, double critical, Sheets sheets) {
        Notation notation = sheets.notation();
        Parameters.Kind kind = found.parameter.kind();
        DoubleFunction<String> format = switch (kind) {
            case REFRACTION -> k -> Decimals.fixed(k, 4);
            case SCALE, VECTOR_SCALE -> scale -> Decimals.fixed(1e6 * scale, 2);
            case CONSTANT -> notation::smallLength;
            default -> notation::smallAngle;
        };
        String unit = switch (kind) {
            case REFRACTION -> "";
            case SCALE, VECTOR_SCALE -> "ppm";
            case CONSTANT -> notation.lengthUnit().smallSymbol();
            default -> notation.angleUnit().smallSymbol();
        };
        return Row.of(
                label(found.parameter).in(sheets.language()),
                format.apply(found.value),
                format.apply(found.sigma),
                unit,
                Decimals.fixed(found.test, 1),
                sheets.text(found.test > critical ? "parameter.significant" : "parameter.insignificant"));
    }
}
